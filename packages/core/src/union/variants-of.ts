import type { AnyEnum } from "../enum/types.ts";
import type { Rule } from "../rules/rule.ts";
import { oneMember } from "../rules/tag-enum.ts";
import { checkUnion } from "./check-definition.ts";
import { fieldLabel, isEnum, isLazy, isUnion, resolve } from "./fields.ts";
import { foreignRule } from "./foreign-rule.ts";
import type { AnyUnion, Field } from "./types.ts";

/** How an adapter makes a native schema for each kind of field. */
export interface FieldTranslator<Schema> {
  enum(E: AnyEnum): Schema;
  union(U: AnyUnion): Schema;
  /** `get` may throw until the module that defines the field has loaded. */
  lazy(get: () => Schema): Schema;
  /** Any validator's schema, or a type guard. `rule` checks it, and `label` names it in errors. */
  other(field: object, rule: Rule, label: string): Schema;
}

/** One variant of a union, as native schemas. */
export interface NativeVariant<Schema> {
  readonly name: string;
  /** The one-member enum of its tag. */
  readonly tag: AnyEnum;
  readonly fields: Readonly<Record<string, Schema>>;
}

function translate<Schema>(field: Field, label: string, to: FieldTranslator<Schema>): Schema {
  if (isLazy(field)) return to.lazy(() => translate(resolve(field, label), label, to));
  if (isEnum(field)) return to.enum(field);
  if (isUnion(field)) return to.union(field);
  return to.other(field, foreignRule(field, label), label);
}

/** A union's variants, from which an adapter builds the children that other tools read. */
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

/** Whether any field of a union passes the test for its kind. A kind without a test does not. */
export function someField(U: AnyUnion, tests: Partial<FieldTranslator<boolean>>): boolean {
  const no = (): boolean => false;
  const variants = variantsOf(U, { enum: no, union: no, lazy: no, other: no, ...tests });
  return variants.some(({ fields }) => Object.values(fields).includes(true));
}
