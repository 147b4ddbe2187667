import type { AnyEnum } from "../enum/types.ts";
import type { Rule } from "../rules/rule.ts";
import { oneMember } from "../rules/tag-enum.ts";
import { checkUnion } from "./check-definition.ts";
import { fieldLabel, isEnum, isLazy, isUnion, resolve } from "./fields.ts";
import { foreignRule } from "./foreign-rule.ts";
import type { AnyUnion, Field } from "./types.ts";

/**
 * The functions with which an adapter turns each kind of union field into a schema of its
 * validator. `variantsOf` calls them.
 */
export interface FieldTranslator<Schema> {
  /** Creates the schema for a field that is a defined enum. */
  enum(E: AnyEnum): Schema;
  /** Creates the schema for a field that is another union. */
  union(U: AnyUnion): Schema;
  /**
   * Creates the schema for a `lazy` field. Do not call `get` straight away, because it may throw
   * until the module that defines the field has finished loading.
   */
  lazy(get: () => Schema): Schema;
  /**
   * Creates the schema for a field that is any validator's schema or a type guard. `rule` validates
   * data with that field, and `label` names it in error messages.
   */
  other(field: object, rule: Rule, label: string): Schema;
}

/** One variant of a union, with its fields translated to the schemas of an adapter's validator. */
export interface NativeVariant<Schema> {
  /** The variant's name. */
  readonly name: string;
  /** An enum whose only member is this variant's tag. */
  readonly tag: AnyEnum;
  /** The schema that the `FieldTranslator` created for each field, under the field's key. */
  readonly fields: Readonly<Record<string, Schema>>;
}

function translate<Schema>(field: Field, label: string, to: FieldTranslator<Schema>): Schema {
  if (isLazy(field)) return to.lazy(() => translate(resolve(field, label), label, to));
  if (isEnum(field)) return to.enum(field);
  if (isUnion(field)) return to.union(field);
  return to.other(field, foreignRule(field, label), label);
}

/**
 * Returns a `NativeVariant` for each variant of a union, with the fields translated by `to`. An
 * adapter builds the branches of its validator's union schema from these, so that tools such as
 * form generators can inspect the branches.
 *
 * @example
 * const Shape = defineUnion({ circle: { radius: z.number() }, point: {} });
 * const to = { enum: () => "enum", union: () => "union", lazy: () => "lazy", other: () => "zod" };
 * variantsOf(Shape, to).map(({ fields }) => fields); // => [{ radius: "zod" }, {}]
 */
export function variantsOf<Schema>(
  U: AnyUnion,
  to: FieldTranslator<Schema>,
): NativeVariant<Schema>[] {
  checkUnion(U);
  return Object.entries(U.variants).map(([name, fields]) => ({
    name,
    tag: oneMember(U.tags, name),
    fields: Object.fromEntries(
      Object.entries(fields).map(([key, field]) => [
        key,
        translate(field, fieldLabel(name, key), to),
      ]),
    ),
  }));
}

/**
 * Checks whether any field of a union passes a test. `tests` may have one test for each kind of
 * field: `enum`, `union`, `lazy` and `other`. A field whose kind has no test does not pass.
 *
 * @example
 * const Message = defineUnion({ alert: { priority: defineEnum(["low", "high"]) } });
 * someField(Message, { enum: (E) => E.is("high") }); // => true
 * someField(Message, { lazy: () => true }); // => false
 */
export function someField(U: AnyUnion, tests: Partial<FieldTranslator<boolean>>): boolean {
  const no = (): boolean => false;
  const variants = variantsOf(U, { enum: no, union: no, lazy: no, other: no, ...tests });
  return variants.some(({ fields }) => Object.values(fields).includes(true));
}
