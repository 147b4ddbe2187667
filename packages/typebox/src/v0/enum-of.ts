import type { Value } from "@polyenum/core";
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
import type { TEnum, TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import { coercionOf, isCoercedTo } from "../shared/coercion.ts";
import { enumHooks } from "../shared/enum-hooks.ts";
import { listing } from "../shared/listing.ts";
import { annotationsOf, notSchema, subjectFor } from "../shared/native.ts";
import type { EnumOf } from "../shared/types.ts";
import { checkedBy, shownAs } from "./internals/branches.ts";
import { firstMember, inlinedSpellings, memberKeys } from "./internals/enum-branches.ts";
import { type Parts, transformUnion } from "./internals/transform-union.ts";
import { stringEnum } from "./string-enum.ts";
import type { Api, Kinds, StringEnumOf } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

/** What Ajv checks, and what JSON shows. */
function jsonParts(subject: Subject): Pick<Parts, "keywords" | "document"> {
  // No numeric `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  if (!subject.options.describeAs || subject.spellings.length === 0)
    return { keywords: listing(subject.spellings) };
  const json = subject.jsonSchema({ io: "input", target: "draft-07" });
  const keywords = { enum: shownAs(() => json.enum, subject.spellings) };
  // The labels are for JSON alone. Ajv finds one branch that takes anything, and checks by `enum`.
  const labels = subject.options.annotate && {
    oneOf: shownAs(() => json.oneOf, [checkedBy(() => false)]),
  };
  return json.type === "string" && !isCoercedTo(subject.spellings)
    ? { keywords: { ...json, ...keywords, ...labels } }
    : { keywords, document: () => json };
}

export function enumSchema(subject: Subject, options?: SchemaOptions): TSchema {
  requireSupportedTypeBox();
  const hooks = enumHooks(subject, refusalOf(subject, options));
  const check = (input: unknown): boolean => hooks.decode(input) !== undefined;
  const { keywords, document } = jsonParts(subject);
  return transformUnion({
    keywords: { ...keywords, ...coercionOf(subject) },
    document,
    annotations: annotationsOf(subject, options),
    branches: [
      firstMember(subject),
      ...inlinedSpellings(subject),
      checkedBy(check),
      ...memberKeys(subject),
    ],
    check,
    hooks,
  });
}

/**
 * A spelling to its name on `Decode`, and back on `Encode`. Anything else gets `Type.Enum`'s own
 * error. For a native enum it gives the member, and also takes `Type.Enum`'s options. For one that
 * holds only strings, it is `Type.Enum` itself.
 */
export const enumOf: StringEnumOf & EnumOf<Kinds> = (source: Source, options?: Options) => {
  const strings = stringsOf(notSchema(source));
  return typed(
    strings ? stringEnum(strings, options) : enumSchema(subjectOf(source, options), options),
  );
};

/** One member's spellings to its name: a discriminator for `Type.Union`. */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumSchema(tagEnum(notSchema(source), member, options), options));

/** TypeBox's own enum of the names, or of the values. It casts nothing, so everything takes it. */
export function plainOf<const X extends Source, O extends Output = "name">(
  E: X,
  options?: OutputOptions<O>,
): TEnum<Record<string, OutputOf<X, NoInfer<O>>>> {
  requireSupportedTypeBox();
  // `Type.Enum` skips keys that read as numbers, so the members' own names will not do.
  const entries = subjectFor(E, options).outputs.map((item, index) => [`_${index}`, item]);
  return typed(Type.Enum(Object.fromEntries(entries)));
}
