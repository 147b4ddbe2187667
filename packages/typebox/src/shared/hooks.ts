// Every schema that this package creates, except a `plainOf`, carries a hidden object that we call
// its hooks. `issuesOf`, `decoderOf`, `openApiOf` and the Fastify plugin use the hooks to cast
// input, to explain errors and to describe the schema as JSON.
import type { JsonSchema, Value } from "@polyenum/core";
import type { Explain, Finding, JsonContext, Rule } from "@polyenum/core/adapter";
import type { OwnCodec } from "./own-codec.ts";

/**
 * The keys under which a schema stores its `Hooks` object. TypeBox must copy the key along with the
 * schema, and JSON must leave it out. That calls for a symbol (`HOOKS`) in TypeBox 0.34, and for a
 * non-enumerable string key (`HIDDEN_HOOKS`) in 1.x.
 */
export const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for("polyenum");
export const HIDDEN_HOOKS = "~polyenum";

/**
 * Describes the arrays that a `listOf` schema returns unchanged. Their length is between `min` and
 * `max`, and each item is in `names`. Those are the members' names, or their values if the schema
 * returns values.
 */
export interface PlainList {
  readonly names: readonly Value[];
  readonly min: number;
  readonly max: number;
}

/**
 * A `recordOf` schema in two parts: the schema of the record's values, and a Rule for its keys. The
 * Fastify plugin needs them apart, because it decodes the record's values itself.
 */
export interface RecordParts {
  readonly values: JsonSchema;
  readonly keys: Rule;
  /** Whether the `recordOf` schema's own transform decodes the values as well as the keys. */
  readonly isReadByRule?: boolean;
}

/**
 * The functions and facts that a polyenum schema offers to other code in this package. An "output"
 * here is a value that decoding returns, such as a member's name.
 */
export interface Hooks {
  /**
   * Whether the schema is a plain `Type.Enum` that casts nothing, as for a native enum of strings.
   */
  readonly isPlain?: boolean;
  /**
   * Builds the issue for a rejected input. Only `enumOf` and `tagOf` schemas have this function,
   * because they reject an input as a whole. Other polyenum schemas have `findings`.
   */
  readonly explain?: Explain;
  /**
   * Lists the problems with an input, each with a path relative to that input. `enumOf` and `tagOf`
   * schemas have `explain` instead.
   */
  readonly findings?: (input: unknown) => readonly Finding[];
  /**
   * Casts an input. For `enumOf` and `tagOf`, it returns `undefined` if the input does not cast.
   */
  readonly decode: (input: unknown) => unknown;
  readonly encode: (output: unknown) => unknown;
  /** Checks whether a value is already decoded, meaning that `decode` could have returned it. */
  readonly is: (output: unknown) => boolean;
  /**
   * The transform that polyenum put on the schema. If the schema now has a different transform, the
   * user has added one.
   */
  readonly codec?: OwnCodec;
  /**
   * What the enum's members decode to (`outputs`), and the inputs that mean a member (`spellings`).
   * A `recordOf` or a `unionOf` does not have this property.
   */
  readonly members?: Readonly<Record<"outputs" | "spellings", readonly Value[]>>;
  /**
   * Creates a schema that has the given keywords, and that TypeBox validates by calling `check`.
   * Only schemas for TypeBox 0.34 have this function.
   */
  readonly checkedBy?: (check: (input: unknown) => boolean, keywords: JsonSchema) => JsonSchema;
  /** Returns the user's custom message for an input that `enumOf` or `tagOf` rejected. */
  readonly customMessage?: ((input: unknown) => string) | undefined;
  /** The Rule that implements the schema. `enumOf` and `tagOf` schemas have none. */
  readonly rule?: Rule;
  readonly list?: PlainList | undefined;
  readonly record?: RecordParts;
  /** Whether `unionOf` created the schema. */
  readonly isUnion?: boolean;
  readonly jsonSchema: (context: JsonContext) => JsonSchema | undefined;
  /**
   * Returns the keywords that Ajv should validate with, which list every spelling. A schema needs
   * this function if its JSON may show other keywords, as with the `describeAs` option.
   */
  readonly uncoerced?: (() => JsonSchema) | undefined;
}

/**
 * The properties of `Hooks` that only some schemas have, such as `list` for a `listOf`. `ruleHooks`
 * takes them as an argument, because it cannot derive them from the schema's Rule.
 */
export type Shape = Pick<Hooks, "list" | "members" | "record" | "isUnion">;

/**
 * Lists the problems with an `input` that a polyenum schema has rejected. `path` says where `input`
 * is in the data being validated, and is put in front of each problem's path.
 */
export const findingsAt = (hooks: Hooks, input: unknown, path: readonly PropertyKey[]): Finding[] =>
  hooks.findings?.(input).map((finding) => ({ ...finding, path: [...path, ...finding.path] })) ?? [
    { path, explain: hooks.explain },
  ];
