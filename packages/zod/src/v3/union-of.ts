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

/** zod's discriminated union. `made` closes a recursion, so that a walk over it ends. */
function unionSchema(U: AnyUnion, made: Map<AnyUnion, ZodType> = new Map()): ZodType {
  const translator: FieldTranslator<ZodType> = {
    enum: (E) => enumSchema(E),
    union: (inner) => made.get(inner) ?? unionSchema(inner, made),
    lazy: (get) => ZodLazy.create(get),
    // zod can run a type guard or another validator's schema, but cannot see into it.
    other: (field, rule) =>
      field instanceof ZodType ? field : withParse(ZodUnknown.create(), parseWith(rule)),
  };
  const objects: AnyZodObject[] = variantsOf(U, translator).map(({ tag, fields }) =>
    ZodObject.create({ [U.tag]: tagSchema(subjectOf(tag)), ...fields }),
  );
  // `defineUnion` has made sure that there is a variant.
  const variants = objects as [AnyZodObject, ...AnyZodObject[]];
  const rule = unionRule(U, (field, label) =>
    field instanceof ZodType ? nativeRule(field, label) : undefined,
  );

  const union = adapted(ZodDiscriminatedUnion.create(U.tag, variants), (schema) => {
    // A tool's copy with other variants keeps zod's own parse, which follows those.
    const hasOurVariants = schema instanceof ZodDiscriminatedUnion && schema.options === variants;
    if (hasOurVariants) schema._parse = parseWith(rule);
  });
  made.set(U, union);
  return union;
}

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Api["unionOf"] = (U) => typed(unionSchema(U));
