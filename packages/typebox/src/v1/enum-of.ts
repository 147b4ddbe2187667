import type { JsonSchema, Value } from "@polyenum/core";
import {
  type Options,
  type Output,
  type OutputOf,
  type OutputOptions,
  refusalOf,
  type SchemaOptions,
  type Source,
  type Subject,
  stringsOf,
  subjectOf,
  tagEnum,
  typed,
} from "@polyenum/core/adapter";
import { Enum, type TEnum, type TUnionToTuple } from "typebox";
import { coercionOf } from "../shared/coercion.ts";
import { enumHooks } from "../shared/enum-hooks.ts";
import { HIDDEN_HOOKS } from "../shared/hooks.ts";
import { listing } from "../shared/listing.ts";
import { ownershipKeyword } from "../shared/lost-hooks.ts";
import { annotationsOf, notSchema, subjectFor } from "../shared/native.ts";
import type { EnumOf } from "../shared/types.ts";
import { withRefusal } from "./internals/enum-keyword.ts";
import { checkedByFunction, type FindFailure } from "./internals/function-check.ts";
import { addHiddenKeys, exportedAs } from "./internals/hidden-keys.ts";
import { literals, standingFor } from "./internals/kinds.ts";
import { stringEnum } from "./string-enum.ts";
import type { Api, Kinds, StringEnumOf } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

/** The schema of `enumOf` and `tagOf`. */
export function enumSchema(subject: Subject, options?: SchemaOptions): JsonSchema {
  requireSupportedTypeBox();
  const refusal = refusalOf(subject, options);
  const { normalize, fallback, message, describeAs } = subject.options;
  const hooks = enumHooks(subject, refusal);
  // No `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  const keywords = { ...listing(subject.spellings), ...coercionOf(subject) };
  const json = (): JsonSchema =>
    describeAs ? subject.jsonSchema({ io: "input", target: "draft-07" }) : keywords;
  const findFailure: FindFailure = (input) =>
    hooks.decode(input) === undefined
      ? () => ({ enum: withRefusal(refusal, [...refusal.choices], input) })
      : undefined;

  // The keyword's own error lists every spelling, while `Type.Enum`'s has no decimal strings.
  const hasUnlisted =
    subject.kind === "native" && subject.spellings.length > subject.outputs.length;
  // An enum without members has no `enum` keyword to hold its refusal.
  const isEmpty = subject.spellings.length === 0;
  const needsCode =
    normalize ||
    fallback ||
    hasUnlisted ||
    isEmpty ||
    typeof (options?.message ?? message) === "function";
  const schema = needsCode
    ? {
        allOf: [addHiddenKeys(checkedByFunction(keywords, findFailure), { [HIDDEN_HOOKS]: hooks })],
      }
    : { ...keywords, enum: withRefusal(refusal, [...subject.spellings]) };
  return addHiddenKeys(
    {
      ...schema,
      ...ownershipKeyword(needsCode ? undefined : hooks),
      ...annotationsOf(subject, options),
    },
    {
      ...standingFor(literals(subject.spellings), () => refusal.choices[0]),
      ...((needsCode || describeAs) && exportedAs(needsCode ? "allOf" : "enum", json)),
      "~codec": hooks.codec,
      [HIDDEN_HOOKS]: hooks,
    },
  );
}

/**
 * A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own
 * error. For a native enum it gives the member, and also takes `Type.Enum`'s options. For one that
 * holds only strings, it is `Type.Enum` itself.
 */
export const enumOf: StringEnumOf & EnumOf<Kinds> = (source: Source, options?: Options) => {
  const strings = stringsOf(notSchema(source));
  // TypeBox does not tell its locale the input, which a `message` function needs.
  const isPlain = strings && typeof options?.message !== "function";
  return typed(
    isPlain ? stringEnum(strings, options) : enumSchema(subjectOf(source, options), options),
  );
};

/** One member's spellings to its name: a discriminator for `Type.Union`. */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumSchema(tagEnum(notSchema(source), member, options), options));

type Listed<Item> = Extract<TUnionToTuple<Item>, (string | number)[]>;

/** `Type.Enum` of the names, or of the values. It casts nothing, so every operator takes it. */
export function plainOf<const X extends Source, O extends Output = "name">(
  E: X,
  options?: OutputOptions<O>,
): TEnum<Listed<OutputOf<X, O>>> {
  requireSupportedTypeBox();
  return typed(Enum([...subjectFor(E, options).outputs]));
}
