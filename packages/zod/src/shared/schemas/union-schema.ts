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

/** The rule for a field, if it is zod's. A union leaves out a field that has an issue. */
const fieldRule =
  (direction: NativeOptions["direction"]) =>
  (field: object, label: string): Rule | undefined =>
    field instanceof $ZodType ? nativeRule(field, { label, direction, aborts: true }) : undefined;

/** A type guard or another validator's schema. zod can run it, but cannot see into it. */
function foreignSchema(z: UnionBuilders, rule: Rule): $ZodType {
  return adapted(z.unknown(), (schema) => {
    // The rule decides about a missing key.
    schema._zod.optin = "optional";
    return { parse: parseWith(schema, rule.decode, reversed(rule).decode), jsonSchema: () => ({}) };
  });
}

/**
 * The union with the fields of a tool's copy, which may coerce them. Nothing if the tool changed
 * more than fields: zod's own parse then takes over.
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

/** `unionOf`: zod's discriminated union. `made` closes a recursion, so that a walk over it ends. */
export function unionSchema(
  z: UnionBuilders,
  U: AnyUnion,
  made: Map<AnyUnion, $ZodType> = new Map(),
): $ZodType {
  // Only core can describe a field that is not zod's.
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
  // `defineUnion` has made sure that there is a variant.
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
      // Core asks each field for its Standard JSON Schema, which such a version of zod lacks.
      standIn: () => standIn({ type: "union", options }),
    };
  });
  made.set(U, union);
  return union;
}
