// A schema returns an enum's names, or its values, or a native enum's members. A subject tells rules
// and adapters what they need in all three cases, so that they never ask which one it is.
import { EnumError, type Issue, type Message } from "../base/issue.ts";
import type { Io, JsonSchema, Target } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import { enumIssue, expecting } from "../enum/enum-issue.ts";
import { nameOf } from "../enum/names.ts";
import type { NativeEnum } from "../enum/native.ts";
import type { AnyEnum, EnumOptions, NonEmpty } from "../enum/types.ts";
import { choicesOf, describedOf, encodesNames } from "../enum/wire.ts";

/** What a schema function takes: a defined enum or a native one. */
export type Source = AnyEnum | NativeEnum;

/** An enum as one schema sees it. Each list but `spellings` has one item a member, in their order. */
export interface Subject {
  /** What the outputs are: a defined enum's names or values, or a native enum's members. */
  readonly kind: "name" | "value" | "native";
  readonly source: Source;
  /** What the schema returns. */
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
  readonly options: EnumOptions;
  /** Whether this is one of the outputs. */
  is(output: unknown): boolean;
  /** The output that code means by an output or by a synonym. */
  outputOf(written: unknown): Value | undefined;
  /** The output that an input spells. */
  cast(input: unknown): Value | undefined;
  /** What an output is sent as. */
  encode(output: Value): Value;
  jsonSchema(context: { readonly io: Io; readonly target: Target }): JsonSchema;
  /** The issue for an input that was refused. */
  "~issue"(received: unknown, message?: Message): Issue;
}

/** The subject of a schema that returns names. It takes over all that the enum has itself. */
export const nameSubject = (E: AnyEnum): Subject => ({
  ...E,
  kind: "name",
  source: E,
  outputs: E.names,
  choices: choicesOf(E),
  described: describedOf(E),
  // `AnyEnum` does not list the constants, so that every enum fits it.
  enum: E.enum as Subject["enum"],
  synonyms: E["~lineage"].synonyms,
  outputOf: (written) => nameOf(E, written),
  encode: encodesNames(E) ? (name) => name : E.dump,
  jsonSchema: (context) => E["~standard"].jsonSchema[context.io](context),
});

/** What rules take: a subject, or a defined enum, which stands for the subject of its names. */
export type SubjectLike = Subject | AnyEnum;

export const asSubject = (E: SubjectLike): Subject => ("outputs" in E ? E : nameSubject(E));

/** The place of the member that code gave as an output. Throws `EnumError` for anything else. */
export function indexOf({ outputs, outputOf, options }: Subject, written: unknown): number {
  const output = outputOf(written);
  if (output !== undefined) return outputs.indexOf(output);
  throw new EnumError([enumIssue(written, outputs.map(String), expecting(outputs), options.name)]);
}

/** Whether code may write this as an output. */
export const isOutput = (E: Subject, written: unknown): boolean =>
  E.outputOf(written) !== undefined;
