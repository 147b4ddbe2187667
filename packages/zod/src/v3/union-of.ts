import type { AnyUnion } from "@polyenum/core";
import {
  type FieldTranslator,
  subjectOf,
  typed,
  unionRule,
  variantsOf,
} from "@polyenum/core/adapter";
import {
  type AnyZodObject,
  ZodDiscriminatedUnion,
  ZodLazy,
  ZodObject,
  ZodType,
  ZodUnknown,
} from "zod/v3";
import { adapted, withParse } from "./adapted.ts";
import { enumSchema, tagSchema } from "./enum-of.ts";
import { parseWith } from "./faults.ts";
import { nativeRule } from "./native-rule.ts";
import type { Api } from "./types.ts";

/**
 * Builds the `z.discriminatedUnion` behind `unionOf`.
 *
 * `made` holds the schemas that were already built. A recursive union reuses its schema from there,
 * so that a tool which walks the nested schemas meets the same object again and can stop.
 */
function unionSchema(U: AnyUnion, made: Map<AnyUnion, ZodType> = new Map()): ZodType {
  const translator: FieldTranslator<ZodType> = {
    enum: (E) => enumSchema(E),
    union: (inner) => made.get(inner) ?? unionSchema(inner, made),
    lazy: (get) => ZodLazy.create(get),
    // A type guard or another validator's schema runs through its rule. Tools see `z.unknown()`.
    other: (field, rule) =>
      field instanceof ZodType ? field : withParse(ZodUnknown.create(), parseWith(rule)),
  };
  const objects: AnyZodObject[] = variantsOf(U, translator).map(({ tag, fields }) =>
    ZodObject.create({ [U.tag]: tagSchema(subjectOf(tag)), ...fields }),
  );
  // The list is not empty, because `defineUnion` requires at least one variant.
  const variants = objects as [AnyZodObject, ...AnyZodObject[]];
  const rule = unionRule(U, (field, label) =>
    field instanceof ZodType ? nativeRule(field, label) : undefined,
  );

  const union = adapted(ZodDiscriminatedUnion.create(U.tag, variants), (schema) => {
    // If a tool has copied the schema with different variants, the copy keeps zod's parser. Core's
    // `rule` knows only the original variants, and would ignore the tool's changes.
    const hasOurVariants = schema instanceof ZodDiscriminatedUnion && schema.options === variants;
    if (hasOurVariants) schema._parse = parseWith(rule);
  });
  made.set(U, union);
  return union;
}

/**
 * Creates a zod schema for a tagged union that was made with `defineUnion`.
 *
 * The schema picks the variant by its tag, and reports only that variant's issues.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, dot: {} });
 * unionOf(Shape).parse({ type: "circle", radius: 2 }); // => { type: "circle", radius: 2 }
 * unionOf(Shape).parse("dot"); // => { type: "dot" }
 */
export const unionOf: Api["unionOf"] = (U) => typed(unionSchema(U));
