import type { AnyUnion } from "@polyenum/core";
import {
  casterOf,
  isDescribed,
  isObject,
  type NativeVariant,
  someField,
  subjectOf,
  typed,
  unionRule,
  variantsOf,
} from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Type from "@sinclair/typebox";
import type { Fields } from "../shared/values.ts";
import { enumSchema } from "./enum-of.ts";
import { ownRule } from "./field.ts";
import { objectBranches, prepareField, withoutTransforms } from "./internals/object-branches.ts";
import { ruleSchema } from "./rule-schema.ts";
import type { Api } from "./types.ts";
import { requireSupportedTypeBox } from "./version.ts";

/**
 * A function that cleans `fields[key]`, fills in its defaults and converts its types, as
 * `Value.Parse` does before it validates.
 */
type Prepare = (fields: Fields, key: string) => void;

const preparers = /* @__PURE__ */ new WeakMap<AnyUnion, (data: Fields) => void>();

/**
 * Returns a function that mutates the input of a `unionOf` as `Value.Parse` would. For each field
 * that was declared with `standard`, it drops undeclared keys, fills in defaults and converts
 * types. It does the same inside a field that is itself a `defineUnion`.
 */
function preparerOf(U: AnyUnion): (data: Fields) => void {
  const known = preparers.get(U);
  if (known) return known;
  const variants = variantsOf<Prepare | undefined>(U, {
    enum: () => undefined,
    union: (inner) => (fields, key) => {
      const data = fields[key];
      if (Object.hasOwn(fields, key) && isObject(data)) preparerOf(inner)(data);
    },
    lazy: (get) => (fields, key) => get()?.(fields, key),
    other(field) {
      const schema = ownRule(field)?.schema;
      return schema && ((fields, key) => prepareField(fields, key, schema));
    },
  });
  const byName = new Map<unknown, NativeVariant<Prepare | undefined>>(
    variants.map((variant) => [variant.name, variant]),
  );
  const cast = casterOf(U.tags);
  function prepare(data: Fields): void {
    const fields = byName.get(cast(data[U.tag]))?.fields ?? {};
    for (const [key, prepareKey] of Object.entries(fields)) prepareKey?.(data, key);
  }
  preparers.set(U, prepare);
  return prepare;
}

/**
 * Returns a `Type.Object` for each variant of a `defineUnion`. A variant is skipped if it has a
 * field from another validator, or if it has a `lazy` field at any depth. Only core's rule can
 * check such a variant.
 */
function shapesOf(U: AnyUnion): TSchema[] {
  const variants = variantsOf<TSchema | undefined>(U, {
    enum: (E) => enumSchema(subjectOf(E)),
    union: (inner) => (isRecursive(inner) ? undefined : unionSchema(inner)),
    lazy: () => undefined,
    other: (field) => ownRule(field)?.schema,
  });
  return variants.flatMap(({ tag, fields }) => {
    const properties: Record<string, TSchema> = { [U.tag]: enumSchema(subjectOf(tag)) };
    for (const [key, schema] of Object.entries(fields)) {
      if (!schema) return [];
      properties[key] = schema;
    }
    return [withoutTransforms(Type.Object(properties))];
  });
}

const isRecursive = (U: AnyUnion): boolean =>
  someField(U, { union: isRecursive, lazy: () => true });

const holdsDescribed = (U: AnyUnion): boolean =>
  isDescribed(U) || someField(U, { union: holdsDescribed });

function unionSchema(U: AnyUnion): TSchema {
  requireSupportedTypeBox();
  const rule = unionRule(U, ownRule);
  return ruleSchema(rule, {
    branches: objectBranches(rule, shapesOf(U), preparerOf(U)),
    isDescribed: holdsDescribed(U),
    isLate: true,
    shape: { isUnion: true },
  });
}

/**
 * Creates a TypeBox schema for a union from `defineUnion`. The schema picks the variant by casting
 * the tag, and reports only the problems with that variant.
 *
 * @example
 * const Payment = defineUnion({ card: { last4: standard(Type.String()) }, cash: {} });
 * Value.Decode(unionOf(Payment), { type: "cash" }); // => { type: "cash" }
 * Value.Check(unionOf(Payment), { type: "card" }); // => false
 */
export const unionOf: Api["unionOf"] = (U) => typed(unionSchema(U));
