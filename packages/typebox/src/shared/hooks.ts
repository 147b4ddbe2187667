// "Ours" are the schemas that this package makes. Each carries hooks: the functions by which
// `issuesOf`, `decoderOf`, `openApiOf` and the Fastify plugin cast, explain and describe it.
import type { JsonSchema, Value } from "@polyenum/core";
import type { Explain, Finding, JsonContext, Rule } from "@polyenum/core/adapter";
import type { OwnCodec } from "./own-codec.ts";

/**
 * Where a schema keeps its hooks, so that TypeBox copies them and JSON leaves them out. That takes
 * a symbol in TypeBox 0.34, and a hidden string key in 1.x.
 */
export const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for("polyenum");
export const HIDDEN_HOOKS = "~polyenum";

/** The arrays that are their own output: those of these names, within these bounds. */
export interface PlainList {
  readonly names: readonly Value[];
  readonly min: number;
  readonly max: number;
}

/** A record in two halves, for a caller that reads the values by itself. */
export interface RecordParts {
  readonly values: JsonSchema;
  readonly keys: Rule;
  /** Whether the record's own transform reads the values too. */
  readonly isReadByRule?: boolean;
}

/** What one of our schemas tells the rest of the adapter. */
export interface Hooks {
  /** Whether the schema is TypeBox's own enum, which has no transform. */
  readonly isPlain?: boolean;
  /** On an enum, which refuses input as a whole. */
  readonly explain?: Explain;
  /** On any other schema: what is wrong with an input, with paths from that input. */
  readonly findings?: (input: unknown) => readonly Finding[];
  /** An enum's gives `undefined` for a miss. */
  readonly decode: (input: unknown) => unknown;
  readonly encode: (output: unknown) => unknown;
  /** Whether a value is one of its outputs. */
  readonly is: (output: unknown) => boolean;
  /** The transform that TypeBox has, which a user's may have wrapped. */
  readonly codec?: OwnCodec;
  /** On a schema whose input is spellings: the members of its enum. */
  readonly members?: Readonly<Record<"outputs" | "spellings", readonly Value[]>>;
  /** In 0.34: a schema with these keywords that TypeBox checks by a function. */
  readonly checkedBy?: (check: (input: unknown) => boolean, keywords: JsonSchema) => JsonSchema;
  /** An enum's custom message for an input. */
  readonly customMessage?: ((input: unknown) => string) | undefined;
  /** On any schema but an enum. */
  readonly rule?: Rule;
  readonly list?: PlainList | undefined;
  readonly record?: RecordParts;
  /** Whether it is a `unionOf`. */
  readonly isUnion?: boolean;
  readonly jsonSchema: (context: JsonContext) => JsonSchema | undefined;
  /** The keywords for Ajv, on a schema whose JSON may show others. */
  readonly uncoerced?: (() => JsonSchema) | undefined;
}

/** What only some schemas add to the hooks of their rule. */
export type Shape = Pick<Hooks, "list" | "members" | "record" | "isUnion">;

/** What the hooks find wrong with an input that stands at `path`. */
export const findingsAt = (hooks: Hooks, input: unknown, path: readonly PropertyKey[]): Finding[] =>
  hooks.findings?.(input).map((finding) => ({ ...finding, path: [...path, ...finding.path] })) ?? [
    { path, explain: hooks.explain },
  ];
