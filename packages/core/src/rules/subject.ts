// A schema returns an enum's names, or its values, or a native enum's members. A subject tells rules
// and adapters what they need in all three cases, so that they never ask which one it is.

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

/** What a schema function takes: a defined enum or a native one. */
export type Source = AnyEnum | NativeEnum;

/** Which JSON Schema to give. */
export interface JsonContext {
  readonly io: Io;
  readonly target: Target;
  /**
   * `"choices"` lists one spelling a member, for an exporter that tells no side or target.
   * `"encoded"` lists what encoding gives, for a reply.
   * `"uncoerced"` has no scalar `type`, so that a coercing Ajv cannot turn `null` into member 0.
   */
  readonly style?: "choices" | "encoded" | "uncoerced" | undefined;
}

/** An enum as one schema sees it. Each list but `spellings` has one item a member, in their order. */
export interface Subject {
  /** What the outputs are: a defined enum's names or values, or a native enum's members. */
  readonly kind: "name" | "value" | "native";
  readonly source: Source;
  /** What the schema returns. Despite its type, this is empty for a native enum without members. */
  readonly outputs: NonEmpty<Value>;
  /** @deprecated The same as `outputs`. */
  readonly names: NonEmpty<Value>;
  /** How the members are stored. */
  readonly values: readonly Value[];
  /** The accepted spellings that errors list. */
  readonly choices: readonly Value[];
  /** The accepted spellings that tools are shown. */
  readonly described: readonly Value[];
  /** Every string and number that casts exactly. */
  readonly spellings: readonly Value[];
  /** Each key that code writes, with its output. */
  readonly enum: Readonly<Record<string, Value>>;
  /** Further names that stand for an output, from `fromNative`. */
  readonly synonyms: ReadonlyMap<unknown, Value>;
  /** With the `describeAs` that other options imply. */
  readonly options: EnumOptions;
  /** Whether an input that does not cast counts as none at all. */
  isBlank(input: unknown): boolean;
  /** Whether this is one of the outputs. */
  is(output: unknown): boolean;
  /** The output that code means by an output or by a synonym. */
  outputOf(written: unknown): Value | undefined;
  /** The output that an input spells. */
  cast(input: unknown): Value | undefined;
  /** What an output is sent as. */
  encode(output: Value): Value;
  /** The spellings or outputs that a document lists. */
  listed(context: JsonContext): readonly Value[];
  /** The JSON Schema that lists them. */
  jsonSchema(context: JsonContext): JsonSchema;
  /** The issue for an input that was refused. */
  "~issue"(received: unknown, message?: Message): Issue;
}

/** What the two subjects of a defined enum have in common. */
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
  // An exporter that tells no target may be writing OpenAPI, whose generators need the `x-enum` keys.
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

/** The subject of a schema that returns names. It takes over all that the enum has itself. */
export const nameSubject = (E: AnyEnum): Subject => ({
  ...E,
  ...definedParts(E, { outputs: E.names, described: describedOf(E) }),
  kind: "name",
  choices: choicesOf(E),
  // `AnyEnum` does not list the constants, so that every enum fits it.
  enum: E.enum as Subject["enum"],
  synonyms: E["~lineage"].synonyms,
  outputOf: (written) => nameOf(E, written),
  encode: encodesNames(E) ? (name) => name : E.dump,
});

/** What rules take: a subject, or a defined enum, which stands for the subject of its names. */
export type SubjectLike = Subject | AnyEnum;

export const asSubject = (subject: SubjectLike): Subject =>
  "outputs" in subject ? subject : nameSubject(subject);

/** The error for something that code gave in place of one of these outputs. */
export const notOutputError = (
  written: unknown,
  outputs: readonly Value[],
  enumName?: string,
): EnumError =>
  new EnumError([enumIssue(written, outputs.map(String), expecting(outputs), enumName)]);

/** The place of the member that code gave as an output. Throws `EnumError` for anything else. */
export function indexOf({ outputs, outputOf, options }: Subject, written: unknown): number {
  const output = outputOf(written);
  if (output !== undefined) return outputs.indexOf(output);
  throw notOutputError(written, outputs, options.name);
}

/** Whether code may write this as an output. */
export const isOutput = (subject: Subject, written: unknown): boolean =>
  subject.outputOf(written) !== undefined;
