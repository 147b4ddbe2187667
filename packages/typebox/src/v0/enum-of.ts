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

/**
 * Returns the `keywords` that Ajv validates an enum with. With `describeAs`, the schema's JSON
 * needs a `type`, but Ajv might coerce bad input to that type, such as `null` to 0. Where that is a
 * risk, the `type` goes only in `document`, which `JSON.stringify` shows instead of `keywords`.
 */
function jsonParts(subject: Subject): Pick<Parts, "keywords" | "document"> {
  // The keywords never include a numeric `type`, because Fastify's Ajv would then coerce `null`,
  // `" "` and `false` to 0, which may be a member.
  if (!subject.options.describeAs || subject.spellings.length === 0)
    return { keywords: listing(subject.spellings) };
  const json = subject.jsonSchema({ io: "input", target: "draft-07" });
  const keywords = { enum: shownAs(() => json.enum, subject.spellings) };
  // With `annotate`, the serialized JSON has a `oneOf` that lists the members' labels. Ajv instead
  // sees a `oneOf` with one empty branch, which accepts anything, so only `enum` limits the input.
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
 * Creates a TypeBox schema that accepts any spelling of a member. By default, `Value.Decode`
 * returns the member's name, and `Value.Encode` turns the name into the stored value. Any other
 * input fails with the error that `Type.Enum` would give.
 *
 * For a native enum, decoding returns the enum's own member, and you can also pass the options of
 * `Type.Enum`. If the native enum holds only strings, the schema is a real `Type.Enum`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Decode(enumOf(Status), "1"); // => "shipped"
 * Value.Encode(enumOf(Status), "shipped"); // => 1
 * Value.Check(enumOf(Status), "lost"); // => false
 */
export const enumOf: StringEnumOf & EnumOf<Kinds> = (source: Source, options?: Options) => {
  const strings = stringsOf(notSchema(source));
  return typed(
    strings ? stringEnum(strings, options) : enumSchema(subjectOf(source, options), options),
  );
};

/**
 * Creates a TypeBox schema that accepts the spellings of a single member and, by default, decodes
 * them to its name. Use it for the property that tells the objects of a `Type.Union` apart.
 *
 * @example
 * const Method = defineEnum({ card: 0, cash: 1 });
 * const Card = Type.Object({ method: tagOf(Method, "card") });
 * Value.Decode(Card, { method: 0 }); // => { method: "card" }
 * Value.Check(Card, { method: "cash" }); // => false
 */
export const tagOf: Api["tagOf"] = (source: Source, member: Value, options?: Options) =>
  typed(enumSchema(tagEnum(notSchema(source), member, options), options));

/**
 * Creates a plain `Type.Enum` of the members' names, or of their values with `output: "value"`.
 *
 * The schema does not cast, so it works with every TypeBox type operator and tool.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Check(plainOf(Status), "shipped"); // => true
 * Value.Check(plainOf(Status), 1); // => false
 * Value.Check(plainOf(Status, { output: "value" }), 1); // => true
 */
export function plainOf<const X extends Source, O extends Output = "name">(
  E: X,
  options?: OutputOptions<O>,
): TEnum<Record<string, OutputOf<X, NoInfer<O>>>> {
  requireSupportedTypeBox();
  // `Type.Enum` skips keys that look like numbers, and a member's name may look like a number. So
  // the keys are made up: `_0`, `_1` and so on.
  const entries = subjectFor(E, options).outputs.map((item, index) => [`_${index}`, item]);
  return typed(Type.Enum(Object.fromEntries(entries)));
}
