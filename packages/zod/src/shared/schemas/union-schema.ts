import type { AnyUnion } from "@polyenum/core";
import {
  type FieldTranslator,
  type Rule,
  reversed,
  subjectOf,
  unionEncoder,
  unionRule,
  variantsOf,
} from "@polyenum/core/adapter";
import { $ZodObject, $ZodType } from "zod/v4/core";
import { canExport, exported } from "../documents/exported.ts";
import { holdsDocumented } from "../documents/holds-documented.ts";
import { parseWith } from "../errors/faults.ts";
import { adapted } from "../internals/adapted.ts";
import { isFlat, nativeFirst } from "../internals/flat-union.ts";
import { type NativeOptions, nativeRule } from "../internals/native-rule.ts";
import { standIn } from "../internals/older-zod.ts";
import type { UnionBuilders, Variants } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";

/**
 * Wraps a tagged union's field in a rule if the field is a zod schema, and otherwise returns
 * `undefined`. Any issue aborts the parse, because the union leaves an invalid field out of its
 * result, and later checks must not see that incomplete object.
 */
const fieldRule =
  (direction: NativeOptions["direction"]) =>
  (field: object, label: string): Rule | undefined =>
    field instanceof $ZodType ? nativeRule(field, { label, direction, aborts: true }) : undefined;

/**
 * Creates a zod schema for a field that is a type guard or another validator's schema. zod can run
 * the field through `rule`, but tools see it only as `z.unknown()`.
 */
function foreignSchema(z: UnionBuilders, rule: Rule): $ZodType {
  return adapted(z.unknown(), (schema) => {
    // This makes zod pass a missing key to the rule, which decides whether the field is required.
    schema._zod.optin = "optional";
    return { parse: parseWith(schema, rule.decode, reversed(rule).decode), jsonSchema: () => ({}) };
  });
}

/**
 * Returns a copy of the tagged union `U` that uses the field schemas in `options`. A tool may copy
 * a `unionOf` schema and replace its variants, for example to coerce form text, and `options` holds
 * the new variants. Returns `undefined` if the tool changed more than the fields' schemas, in which
 * case zod alone parses the tool's copy.
 */
function withFieldsOf(U: AnyUnion, options: readonly $ZodType[]): AnyUnion | undefined {
  const variants = new Map<string, AnyUnion["variants"][string]>();
  for (const option of options) {
    if (!(option instanceof $ZodObject)) return undefined;
    const { shape, checks, catchall } = option._zod.def;
    const [spelling] = option._zod.propValues[U.tag] ?? [];
    const name = U.tags.cast(spelling);
    if (name === undefined || catchall || checks?.length) return undefined;
    const { [U.tag]: _, ...fields } = shape;
    variants.set(name, fields);
  }
  const isComplete = variants.size === U.tags.names.length;
  return isComplete ? { ...U, variants: Object.fromEntries(variants) } : undefined;
}

/**
 * Implements `unionOf` on top of `z.discriminatedUnion`.
 *
 * `made` holds the schemas that were already built. A recursive union reuses its schema from there,
 * so that a tool which walks the nested schemas meets the same object again and can stop.
 */
export function unionSchema(
  z: UnionBuilders,
  U: AnyUnion,
  made: Map<AnyUnion, $ZodType> = new Map(),
): $ZodType {
  // Whether some field is a type guard or another validator's schema. zod cannot describe such a
  // field, so core must then write the JSON Schema of the whole tagged union.
  let hasForeignField = false;
  const translator: FieldTranslator<$ZodType> = {
    enum: (E) => enumSchema(z, subjectOf(E)),
    union: (inner) => made.get(inner) ?? unionSchema(z, inner, made),
    lazy: z.lazy,
    other: (field, rule) => {
      if (field instanceof $ZodType) return field;
      hasForeignField = true;
      return foreignSchema(z, rule);
    },
  };
  const objects: readonly $ZodObject[] = variantsOf(U, translator).map(({ tag, fields }) =>
    z.object({ [U.tag]: enumSchema(z, subjectOf(tag), {}, tag.spellings), ...fields }),
  );
  // The list is not empty, because `defineUnion` requires at least one variant.
  const variants = objects as Variants;
  const rule = unionRule(U, fieldRule("forward"));

  const union = adapted(z.discriminatedUnion(U.tag, variants), (schema) => {
    const { options } = schema._zod.def;
    const current = options === variants ? U : withFieldsOf(U, options);
    if (!current) return undefined;
    const { decode } = current === U ? rule : unionRule(current, fieldRule("forward"));
    const parse = parseWith(schema, decode, unionEncoder(current, fieldRule("backward")));
    return {
      parse: isFlat(current) ? nativeFirst(schema._zod.parse, parse) : parse,
      jsonSchema(asked) {
        if (canExport(asked) && !hasForeignField && holdsDocumented(schema)) {
          return { anyOf: options.map((option) => exported(z, option, asked)) };
        }
        const { io, target, zod } = asked;
        const libraryOptions = { unrepresentable: zod?.[0].unrepresentable };
        const context = { io, target, libraryOptions };
        return rule.jsonSchema?.(context);
      },
      // Core needs each field's Standard JSON Schema, which schemas in zod 4.1 do not have. So that
      // version exports an ordinary `z.union` of the variants instead.
      standIn: () => standIn({ type: "union", options }),
    };
  });
  made.set(U, union);
  return union;
}
