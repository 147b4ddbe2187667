import type { AnyEnum, Infer } from "@polyenum/core";
import {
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
import type * as t from "io-ts";
import { enumOf, nameOf } from "./enum-of.ts";
import { nativeRule, ruleCodec } from "./rule-codec.ts";

const namesOf = (E: AnyEnum): string => nameOf(refusalOf(E));

/** As `enumOf`, but blank input or a missing key gives `undefined`, or the default. */
export function optionalOf<E extends AnyEnum, Default extends Infer<E> | undefined = undefined>(
  E: E,
  options?: OptionalOptions<Default>,
): t.Type<Infer<E> | NoInfer<Default>, OptionalInput<E>> {
  // Named like the enum, so that reporters print `t.keyof`'s own error.
  return ruleCodec(namesOf(E), optionalRule(E, options));
}

/** An array, or one bare spelling, to names. Blank input, `false` or a missing key gives `[]`. */
export function listOf<E extends AnyEnum>(
  E: E,
  options?: ListOptions,
): t.Type<Infer<E>[], ListInput<E>> {
  return ruleCodec(`Array<${namesOf(E)}>`, listRule(E, options));
}

/** As `enumOf`, but another string or integer gives `{ unknown }`, which encodes back unchanged. */
export function openOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): t.Type<OpenOutput<E>, OpenInput<E>> {
  return ruleCodec(namesOf(E), openRule(E, options));
}

/** An object keyed by spellings to one keyed by names. Every member is required unless `partial`. */
export function recordOf<E extends AnyEnum, A, O, Partial extends boolean = false>(
  E: E,
  codec: t.Type<A, O>,
  options?: RecordOptions<Partial>,
): t.Type<RecordOutput<E, A, NoInfer<Partial>>, RecordInput<E, O>> {
  const name = `{ [K in ${namesOf(E)}]${options?.partial ? "?" : ""}: ${codec.name} }`;
  return ruleCodec(name, recordRule(E, nativeRule(codec), options));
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
