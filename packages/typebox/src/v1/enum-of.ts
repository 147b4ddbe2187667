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

/**
 * Creates the schema that casts an enum, for `enumOf` and `tagOf`. It validates with a simple
 * `enum` keyword where that is enough, and otherwise with a function, as when the enum has
 * `normalize` or `fallback`.
 */
export function enumSchema(subject: Subject, options?: SchemaOptions): JsonSchema {
  requireSupportedTypeBox();
  const refusal = refusalOf(subject, options);
  const { normalize, fallback, message, describeAs } = subject.options;
  const hooks = enumHooks(subject, refusal);
  // The keywords have no `type`, because with a numeric `type` Fastify's Ajv would coerce `null`,
  // `" "` and `false` to 0, which may be a member.
  const keywords = { ...listing(subject.spellings), ...coercionOf(subject) };
  const json = (): JsonSchema =>
    describeAs ? subject.jsonSchema({ io: "input", target: "draft-07" }) : keywords;
  const findFailure: FindFailure = (input) =>
    hooks.decode(input) === undefined
      ? () => ({ enum: withRefusal(refusal, [...refusal.choices], input) })
      : undefined;

  // A native enum with numbers also accepts strings such as "1". An `enum` keyword would list those
  // strings in its error, which would then differ from `Type.Enum`'s. So a function must check such
  // an enum.
  const hasUnlisted =
    subject.kind === "native" && subject.spellings.length > subject.outputs.length;
  // `withRefusal` stores the error's wording on the array of the `enum` keyword. An enum without
  // members has no such keyword, so a function must check that enum instead.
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
 * Creates a TypeBox schema that accepts any spelling of a member. By default, `Value.Decode`
 * returns the member's name, and `Value.Encode` turns the name into the stored value. Any other
 * input fails with the error that `Type.Enum` would give.
 *
 * For a native enum, decoding returns the enum's own member, and you can also pass the options of
 * `Type.Enum`. If the native enum holds only strings, the schema is a real `Type.Enum`, unless
 * `message` is a function.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Value.Decode(enumOf(Status), "1"); // => "shipped"
 * Value.Encode(enumOf(Status), "shipped"); // => 1
 * Value.Check(enumOf(Status), "lost"); // => false
 */
export const enumOf: StringEnumOf & EnumOf<Kinds> = (source: Source, options?: Options) => {
  const strings = stringsOf(notSchema(source));
  // A `message` function needs the rejected input, but TypeBox does not pass the input to the
  // locale function that words its errors. So a plain `Type.Enum` cannot support a `message`
  // function.
  const isPlain = strings && typeof options?.message !== "function";
  return typed(
    isPlain ? stringEnum(strings, options) : enumSchema(subjectOf(source, options), options),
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

type Listed<Item> = Extract<TUnionToTuple<Item>, (string | number)[]>;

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
): TEnum<Listed<OutputOf<X, O>>> {
  requireSupportedTypeBox();
  return typed(Enum([...subjectFor(E, options).outputs]));
}
