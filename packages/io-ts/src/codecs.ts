import type { AnyEnum, Value } from "@polyenum/core";
import {
  type DefinedTypes,
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Options,
  type Output,
  type OutputOf,
  type OutputOptions,
  openRule,
  optionalRule,
  outputsOf,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  refusalOf,
  type SchemaTypes,
  type Source,
  type Subject,
  subjectOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { enumCodec, keyofCodec, keysOf, nameOf } from "./enum-of.ts";
import { nativeRule, partsOf } from "./rule-codec.ts";
import type { Api } from "./types.ts";
import { requireSupportedIoTs } from "./version.ts";

const namesOf = (subject: Subject): string => nameOf(refusalOf(subject));

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export const optionalOf: Api["optionalOf"] = (
  source: Source,
  options?: Options<OptionalOptions<Value | undefined>>,
) => {
  const subject = subjectOf(source, options);
  // Named like the enum, so that reporters print `t.keyof`'s own error.
  const parts = partsOf(namesOf(subject), optionalRule(subject, options));
  return typed(new t.UnionType(...parts, [keyofCodec(subject, options), t.undefined]));
};

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Api["nullableOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const parts = partsOf(namesOf(subject), nullableRule(subject, options));
  return typed(new t.UnionType(...parts, [keyofCodec(subject, options), t.null, t.undefined]));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Api["listOf"] = (source: Source, options?: Options<ListOptions>) => {
  const subject = subjectOf(source, options);
  const item = keyofCodec(subject, options);
  return typed(
    new t.ArrayType(...partsOf(`Array<${item.name}>`, listRule(subject, options)), item),
  );
};

/** A mask of bit flags, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Api["flagsOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const member = keyofCodec(subject, options);
  // No branch is a number, since a copy of one would take undeclared bits.
  return typed(
    new t.UnionType(...partsOf(member.name, flagsRule(subject, options)), [
      member,
      t.array(member),
    ]),
  );
};

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Api["openOf"] = (source: Source, options?: Options) => {
  const subject = subjectOf(source, options);
  const text = t.refinement(t.string, (input) => input.trim() !== "", "NonBlankString");
  const types = [keyofCodec(subject, options), text, t.Int];
  return typed(new t.UnionType(...partsOf(namesOf(subject), openRule(subject, options)), types));
};

/**
 * An object keyed by spellings to one keyed by names. Every member is required, unless `partial` is
 * set or `codec` takes `undefined`.
 */
export function recordOf<E extends AnyEnum, A, O, Partial extends boolean = false>(
  E: E,
  codec: t.Type<A, O>,
  options?: RecordOptions<Partial> & OutputOptions<"name">,
): t.Type<RecordOutput<E, A, NoInfer<Partial>>, DefinedTypes<E, O>["recordInput"]>;
/** The same for a native enum, or with `output: "value"`. */
export function recordOf<
  const X extends Source,
  A,
  Encoded,
  Partial extends boolean = false,
  O extends Output = "name",
>(
  source: X,
  codec: t.Type<A, Encoded>,
  options?: RecordOptions<Partial> & OutputOptions<O>,
): t.Type<
  SchemaTypes<X, NoInfer<O>, A>[[Partial] extends [false] ? "recordOutput" : "partialRecordOutput"],
  SchemaTypes<X, NoInfer<O>, Encoded>["recordInput"]
>;
export function recordOf(
  source: Source,
  codec: t.Mixed,
  options?: Options<RecordOptions>,
): unknown {
  const subject = subjectOf(source, options);
  requireSupportedIoTs();
  const name = `{ [K in ${namesOf(subject)}]${options?.partial ? "?" : ""}: ${codec.name} }`;
  const parts = partsOf(name, recordRule(subject, nativeRule(codec), options));
  if (!options?.partial) return new t.DictionaryType(...parts, keyofCodec(subject, options), codec);
  return new t.PartialType(
    ...parts,
    Object.fromEntries(subject.described.map((key) => [key, codec])),
  );
}

/** One member's spellings to its name: a discriminator for `t.union`. */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumCodec(tagEnum(source, member, options), options));

/** io-ts's own enum. `t.keyof` holds only strings, so numbers are a union of literals. */
export type PlainCodec<Member> = [Member] extends [string]
  ? t.KeyofC<{ [Key in Member]: null }>
  : t.Type<Member>;

/** io-ts's own enum of the names, or of the values. It casts nothing. */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): PlainCodec<OutputOf<X, NoInfer<O>>> {
  requireSupportedIoTs();
  const outputs = outputsOf(source, options);
  if (outputs.every((output) => typeof output === "string")) return typed(t.keyof(keysOf(outputs)));
  const first = t.literal(outputs[0]);
  const [second, ...others] = outputs.slice(1).map((output) => t.literal(output));
  return typed(second ? t.union([first, second, ...others]) : first);
}
