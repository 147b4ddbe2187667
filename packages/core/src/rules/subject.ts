// A polyenum schema returns one of three things: a defined enum's names, a defined enum's values,
// or a native enum's members. A `Subject` wraps the enum in one interface for all three cases, so
// rules and adapters do not need to tell them apart.

import { EnumError, type Issue, type Message } from "../base/issue.ts";
import type { Io, JsonSchema, Target } from "../base/standard.ts";
import { isBlank, type Value } from "../base/text.ts";
import { listedBlankTest } from "../enum/blanks.ts";
import { enumIssue, expecting } from "../enum/enum-issue.ts";
import { enumJsonSchema } from "../enum/json-schema.ts";
import { nameOf } from "../enum/names.ts";
import type { NativeEnum } from "../enum/native.ts";
import type { AnyEnum, EnumOptions, NonEmpty } from "../enum/types.ts";
import { choicesOf, describeAsOf, describedOf, encodesNames, listedInputs } from "../enum/wire.ts";

/** An enum that an adapter's schema functions accept: a defined enum or a native enum. */
export type Source = AnyEnum | NativeEnum;

/** The settings that choose which JSON Schema a `Rule` or a `Subject` produces. */
export interface JsonContext {
  /** Whether to describe what the schema accepts (`"input"`) or what it returns (`"output"`). */
  readonly io: Io;
  /** The JSON Schema dialect, such as `"draft-07"` or `"openapi-3.1"`. */
  readonly target: Target;
  /**
   * Asks for a JSON Schema for a special purpose:
   *
   * - `"choices"` lists one spelling per member. Use it for a JSON Schema exporter that does not
   *   say which `io` or `target` it wants.
   * - `"encoded"` lists each member as it is sent or stored, which by default is its value. Use it
   *   to describe a server's reply.
   * - `"uncoerced"` lists every spelling, and leaves out keywords such as `type: "integer"`. Use it
   *   for validation with Ajv, where that keyword might coerce `null` to `0` and accept it as a
   *   member.
   */
  readonly style?: "choices" | "encoded" | "uncoerced" | undefined;
}

/**
 * A defined or native enum, in the one form from which adapters build schemas. `subjectOf` creates
 * it.
 *
 * An "output" is what the schema returns for a member: the member's name or its value. Every list
 * here except `spellings` has one item per member, in declared order.
 */
export interface Subject {
  /** Whether the schema returns a defined enum's names, its values, or a native enum's members. */
  readonly kind: "name" | "value" | "native";
  /** The enum from which this subject was made. */
  readonly source: Source;
  /**
   * The name or value that the schema returns for each member. Despite its type, this list is empty
   * for a native enum that has no members.
   */
  readonly outputs: NonEmpty<Value>;
  /** @deprecated The same as `outputs`. */
  readonly names: NonEmpty<Value>;
  /** The value that is stored for each member. */
  readonly values: readonly Value[];
  /** One accepted spelling per member, for error messages to list. */
  readonly choices: readonly Value[];
  /** One accepted spelling per member, to show to tools such as form and document generators. */
  readonly described: readonly Value[];
  /** Every string and number that casts without the enum's `normalize` or `fallback` option. */
  readonly spellings: readonly Value[];
  /**
   * An object that maps each member's name, or each key of a native enum, to the member's output.
   */
  readonly enum: Readonly<Record<string, Value>>;
  /**
   * A map from each synonym to its member's name. `fromNative` creates a synonym when a native enum
   * has a second key for the same value. The map is empty unless `kind` is `"name"`.
   */
  readonly synonyms: ReadonlyMap<unknown, Value>;
  /**
   * The enum's options, with a default for `describeAs`. That default is `"name"` for an enum with
   * `annotate` or `id`, and `"value"` for a native enum. Other enums have no default.
   */
  readonly options: EnumOptions;
  /** Checks whether an input that did not cast counts as blank, as `""` and `null` do. */
  isBlank(input: unknown): boolean;
  /** Checks whether the argument is one of `outputs`. It does not cast. */
  is(output: unknown): boolean;
  /**
   * Looks up a member as a programmer wrote it, without casting. An item of `outputs` is returned
   * unchanged, and a key of `synonyms` gives its member's name. Anything else gives `undefined`.
   */
  outputOf(written: unknown): Value | undefined;
  /**
   * Casts a spelling to its member's item in `outputs`. Returns `undefined` if the input does not
   * cast.
   */
  cast(input: unknown): Value | undefined;
  /** Converts an item of `outputs` to the form to send or store, by default the member's value. */
  encode(output: Value): Value;
  /** Returns the names, values or other spellings that `jsonSchema(context)` lists. */
  listed(context: JsonContext): readonly Value[];
  /** Returns the enum's JSON Schema, in the dialect and form that `context` asks for. */
  jsonSchema(context: JsonContext): JsonSchema;
  /** Returns the `Issue` for an input that the schema refused. */
  "~issue"(received: unknown, message?: Message): Issue;
}

/**
 * Returns the properties of a defined enum's `Subject` that are built in the same way whether the
 * schema returns names or values.
 */
export function definedParts(
  E: AnyEnum,
  { outputs, described }: Pick<Subject, "outputs" | "described">,
): Pick<
  Subject,
  "source" | "outputs" | "described" | "options" | "isBlank" | "listed" | "jsonSchema"
> {
  const isListedBlank = listedBlankTest(E.options);
  function listed({ io, target, style }: JsonContext): readonly Value[] {
    if (style === "choices") return described;
    if (style === "encoded") return encodesNames(E) ? E.names : E.values;
    return io === "output" ? outputs : listedInputs(E, target);
  }
  // The style `"choices"` means that the JSON Schema exporter did not name a dialect, so it may be
  // writing OpenAPI. In that case an enum with `annotate` or `id` gets the OpenAPI dialect, because
  // OpenAPI code generators need `x-enum-varnames` and `x-enum-descriptions`.
  const targetOf = ({ target, style }: JsonContext): Target =>
    style === "choices" && target === "draft-07" && (E.options.annotate || E.options.id)
      ? "openapi-3.1"
      : target;
  return {
    source: E,
    outputs,
    described,
    options: { ...E.options, describeAs: describeAsOf(E.options) },
    isBlank: (input) => isBlank(input) || isListedBlank(input),
    listed,
    jsonSchema: (context) => enumJsonSchema(E, listed(context), targetOf(context)),
  };
}

/**
 * Creates the subject for a schema that returns a defined enum's names. Properties such as `cast`
 * and `is` are copied straight from the enum.
 */
export const nameSubject = (E: AnyEnum): Subject => ({
  ...E,
  ...definedParts(E, { outputs: E.names, described: describedOf(E) }),
  kind: "name",
  choices: choicesOf(E),
  // `AnyEnum` types `enum` as a bare `object` so that every enum is assignable to it. At run time
  // the object maps names to names.
  enum: E.enum as Subject["enum"],
  synonyms: E["~lineage"].synonyms,
  outputOf: (written) => nameOf(E, written),
  encode: encodesNames(E) ? (name) => name : E.dump,
});

/**
 * A `Subject` or a defined enum. A defined enum is treated as the subject that returns its names.
 */
export type SubjectLike = Subject | AnyEnum;

export const asSubject = (subject: SubjectLike): Subject =>
  "outputs" in subject ? subject : nameSubject(subject);

/**
 * Creates the `EnumError` for code that refers to a member that does not exist, as in
 * `default: "lost"`. The message lists `outputs` as the valid choices.
 */
export const notOutputError = (
  written: unknown,
  outputs: readonly Value[],
  enumName?: string,
): EnumError =>
  new EnumError([enumIssue(written, outputs.map(String), expecting(outputs), enumName)]);

/**
 * Returns the index in `outputs` of the member that `written` refers to. It does not cast, and
 * throws an `EnumError` if `outputOf` finds no member.
 */
export function indexOf({ outputs, outputOf, options }: Subject, written: unknown): number {
  const output = outputOf(written);
  if (output !== undefined) return outputs.indexOf(output);
  throw notOutputError(written, outputs, options.name);
}

/**
 * Checks whether `written` is a name or value that the schema can return. A key of
 * `subject.synonyms`, which is another name for a member, also counts.
 */
export const isOutput = (subject: Subject, written: unknown): boolean =>
  subject.outputOf(written) !== undefined;
