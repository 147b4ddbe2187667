import type { AnyEnum, Infer } from "@polyenum/core";
import type { DefinedTypes, Subject } from "@polyenum/core/adapter";
import {
  flagsRule,
  type ListOptions,
  listRule,
  nullableRule,
  type OptionalOptions,
  type Output,
  type OutputOptions,
  openRule,
  optionalRule,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  refusalOf,
  type SchemaKinds,
  type SchemaOptions,
  type SchemaTypes,
  type Signatures,
  type Source,
  subjectOf,
  tagEnum,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { enumCodec, keyofCodec, nameOf } from "./enum-of.ts";
import { nativeRule, partsOf } from "./rule-codec.ts";

const namesOf = (E: Subject): string => nameOf(refusalOf(E));

interface Kinds extends SchemaKinds {
  readonly enum: this["required"];
  readonly required: t.Type<this["output"], this["input"]>;
  readonly optional: t.Type<this["output"] | undefined, this["input"]>;
  readonly list: this["required"];
}

/** Lets an export state the precise type, which the code that builds the codec cannot follow. */
const typed = (codec: t.Mixed): never => codec as never;

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default> & OutputOptions<"name">,
): t.Type<Infer<E> | NoInfer<Default>, DefinedTypes<E>["optionalInput"]>;
/** The same for a native enum, or with `output: "value"`. */
export function optionalOf<
  const X extends Source,
  Default extends SchemaTypes<X, O>["default"] | undefined = undefined,
  O extends Output = "name",
>(
  source: X,
  options?: OptionalOptions<Default> & OutputOptions<O>,
): t.Type<
  SchemaTypes<X, NoInfer<O>>["output"] | (undefined extends Default ? undefined : never),
  SchemaTypes<X, NoInfer<O>>["optionalInput"]
>;
export function optionalOf(
  source: Source,
  options?: OptionalOptions<string | number | undefined> & OutputOptions,
): unknown {
  const E = subjectOf(source, options);
  // Named like the enum, so that reporters print `t.keyof`'s own error.
  const parts = partsOf(namesOf(E), optionalRule(E, options));
  return new t.UnionType(...parts, [keyofCodec(E, options), t.undefined]);
}

/** As `enumOf`, but blank input gives `null`. A missing key stays missing. */
export const nullableOf: Signatures<Kinds>["nullableOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const parts = partsOf(namesOf(E), nullableRule(E, options));
  return typed(new t.UnionType(...parts, [keyofCodec(E, options), t.null, t.undefined]));
};

/**
 * An array, or one bare spelling, to names. Blank input or `false` gives `[]`. So does a missing key,
 * unless the list is `optional`.
 */
export const listOf: Signatures<Kinds>["listOf"] = (
  source: Source,
  options?: ListOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const item = keyofCodec(E, options);
  return typed(new t.ArrayType(...partsOf(`Array<${item.name}>`, listRule(E, options)), item));
};

/** A mask of bit flags, or a list of spellings, to names in declared order. It encodes to the mask. */
export const flagsOf: Signatures<Kinds>["flagsOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const member = keyofCodec(E, options);
  // No branch is a number, since a copy of one would take undeclared bits.
  return typed(
    new t.UnionType(...partsOf(member.name, flagsRule(E, options)), [member, t.array(member)]),
  );
};

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export const openOf: Signatures<Kinds>["openOf"] = (
  source: Source,
  options?: SchemaOptions & OutputOptions,
) => {
  const E = subjectOf(source, options);
  const text = t.refinement(t.string, (input) => input.trim() !== "", "NonBlankString");
  const types = [keyofCodec(E, options), text, t.Int];
  return typed(new t.UnionType(...partsOf(namesOf(E), openRule(E, options)), types));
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
  options?: RecordOptions & OutputOptions,
): unknown {
  const E = subjectOf(source, options);
  const name = `{ [K in ${namesOf(E)}]${options?.partial ? "?" : ""}: ${codec.name} }`;
  const parts = partsOf(name, recordRule(E, nativeRule(codec), options));
  if (!options?.partial) return new t.DictionaryType(...parts, keyofCodec(E, options), codec);
  return new t.PartialType(...parts, Object.fromEntries(E.described.map((key) => [key, codec])));
}

/** One member's spellings to its name: a discriminator for `t.union`. */
export const tagOf: Signatures<Kinds>["tagOf"] = (
  source: Source,
  member: string | number,
  options?: SchemaOptions & OutputOptions,
) => {
  return typed(enumCodec(tagEnum(source, member, options), options));
};
