import { isObject, isSchema } from "../base/objects.ts";
import { isBlank, isText, show } from "../base/text.ts";
import { checkDefined } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";
import { badUnion, checkField, fieldLabel } from "./fields.ts";
import type { AnyUnion, Variants } from "./types.ts";

/**
 * Throws a `TypeError` if the caller passed a union or an enum instead of an object of variants.
 */
export function checkNotDefined(variants: Variants): void {
  if (isSchema(variants)) badUnion("give variants, not a union or an enum: U.variants has them");
}

/**
 * Throws a `TypeError` if the argument to an adapter's `unionOf` did not come from `defineUnion`.
 */
export function checkUnion(U: AnyUnion): void {
  if (!isObject(U) || typeof U["~derive"] !== "function") {
    badUnion("give what defineUnion returned. An enum goes to enumOf");
  }
}

/**
 * Returns a frozen copy of a union's variants. Throws a `TypeError` if a variant, a field or the
 * tag's key is invalid.
 */
export function checkVariants(variants: Variants, tag: string): Variants {
  if (!isText(tag) || isBlank(tag) || tag === "__proto__")
    badUnion(`${show(tag)} cannot be the tag's key`);
  checkNotDefined(variants);
  const entries = Object.entries(variants).map(([name, fields]) => {
    if (!isObject(fields) || "~standard" in fields)
      badUnion(`${show(name)} needs an object of fields, or {} for none`);
    for (const [key, field] of Object.entries(fields)) {
      const label = fieldLabel(name, key);
      if (key === tag)
        badUnion(`the ${label} is named like the tag: rename it, or set the tag option`);
      if (key === "__proto__") badUnion(`the ${label} would set a prototype: rename it`);
      checkField(field, label);
    }
    return [name, Object.freeze({ ...fields })];
  });
  if (entries.length === 0) badUnion("give at least one variant");
  return Object.freeze(Object.fromEntries(entries));
}

export function checkTags(tags: AnyEnum, variants: Variants): void {
  checkDefined(tags, "The option tags");
  const strays = [
    ...Object.keys(variants).filter((name) => !tags.is(name)),
    ...tags.names.filter((name) => !Object.hasOwn(variants, name)),
  ];
  if (strays.length > 0)
    badUnion(
      `tags and variants must have the same names, but only one has ${strays.map(show).join(", ")}`,
    );
}
