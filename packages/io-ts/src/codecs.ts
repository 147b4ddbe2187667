import type { AnyEnum, Infer } from "@polyenum/core";
import {
  describedOf,
  type ListInput,
  type ListOptions,
  listRule,
  type OpenInput,
  type OpenOutput,
  type OptionalInput,
  type OptionalOptions,
  openRule,
  optionalRule,
  type RecordInput,
  type RecordOptions,
  type RecordOutput,
  recordRule,
  refusalOf,
  type SchemaOptions,
  type TagInput,
  tagEnum,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { enumOf, keyofCodec, nameOf } from "./enum-of.ts";
import { nativeRule, partsOf } from "./rule-codec.ts";

const namesOf = (E: AnyEnum): string => nameOf(refusalOf(E));

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default>,
): t.Type<Infer<E> | NoInfer<Default>, OptionalInput<E>>;
export function optionalOf(E: AnyEnum, options?: OptionalOptions): unknown {
  // Named like the enum, so that reporters print `t.keyof`'s own error.
  const parts = partsOf(namesOf(E), optionalRule(E, options));
  return new t.UnionType(...parts, [keyofCodec(E, options), t.undefined]);
}

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export function listOf<E extends AnyEnum>(
  E: E,
  options?: ListOptions,
): t.Type<Infer<E>[], ListInput<E>>;
export function listOf(E: AnyEnum, options?: ListOptions): unknown {
  const item = keyofCodec(E, options);
  return new t.ArrayType(...partsOf(`Array<${item.name}>`, listRule(E, options)), item);
}

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export function openOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): t.Type<OpenOutput<E>, OpenInput<E>>;
export function openOf(E: AnyEnum, options?: SchemaOptions): unknown {
  const text = t.refinement(t.string, (input) => input.trim() !== "", "NonBlankString");
  const types = [keyofCodec(E, options), text, t.Int];
  return new t.UnionType(...partsOf(namesOf(E), openRule(E, options)), types);
}

/**
 * An object keyed by spellings to one keyed by names. Every member is required, unless `partial` is
 * set or `codec` takes `undefined`.
 */
export function recordOf<E extends AnyEnum, A, O, Partial extends boolean = false>(
  E: E,
  codec: t.Type<A, O>,
  options?: RecordOptions<Partial>,
): t.Type<RecordOutput<E, A, NoInfer<Partial>>, RecordInput<E, O>>;
export function recordOf(E: AnyEnum, codec: t.Mixed, options?: RecordOptions): unknown {
  const name = `{ [K in ${namesOf(E)}]${options?.partial ? "?" : ""}: ${codec.name} }`;
  const parts = partsOf(name, recordRule(E, nativeRule(codec), options));
  if (!options?.partial) return new t.DictionaryType(...parts, keyofCodec(E, options), codec);
  return new t.PartialType(...parts, Object.fromEntries(describedOf(E).map((key) => [key, codec])));
}

/** One member's spellings to its name: a discriminator for `t.union`. */
export function tagOf<E extends AnyEnum, const Name extends Infer<E>>(
  E: E,
  name: Name,
  options?: SchemaOptions,
): t.Type<Name, TagInput<E, Name>>;
export function tagOf(E: AnyEnum, name: string, options?: SchemaOptions): unknown {
  return enumOf(tagEnum(E, name), options);
}
