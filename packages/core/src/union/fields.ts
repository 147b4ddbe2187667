import { isObject } from "../base/objects.ts";
import { once } from "../base/once.ts";
import { show } from "../base/text.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { AnyUnion, Field, Lazy } from "./types.ts";

/**
 * A field that is looked up on first use, so that a union can hold itself.
 *
 * @example
 * type Tree = { type: "leaf" } | { type: "node"; next: Tree };
 * const Tree: Union<Tree> = defineUnion({ leaf: {}, node: { next: lazy(() => Tree) } });
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<F extends Field>(get: () => F): Lazy<F> {
  return { "~lazy": once(get) };
}

export const isLazy = (field: Field): field is Lazy<unknown> => "~lazy" in field;
export const isEnum = (field: Field): field is AnyEnum => "~issue" in field;
export const isUnion = (field: Field): field is AnyUnion => "~derive" in field;

/** How errors refer to a field. */
export const fieldLabel = (variant: string, key: string): string =>
  `field ${show(key)} of ${show(variant)}`;

/** Refuses a bad definition. */
export function badUnion(problem: string): never {
  throw new TypeError(`Invalid union: ${problem}`);
}

/** Refuses a schema that answers with a promise. `label` says where it stands. */
export function refuseAsync(label: string, promise?: Promise<unknown>): never {
  // Nobody else will wait for it.
  promise?.catch(() => {});
  // zod answers with a promise after a transform throws, and the promise does not show that in time.
  const cause = promise ? "is asynchronous, or one of its transforms threw" : "is asynchronous";
  throw new TypeError(
    `The ${label} ${cause}: use a synchronous schema, and run that check afterwards`,
  );
}

const isField = (field: unknown): field is Field =>
  typeof field === "function" || (isObject(field) && ("~standard" in field || "~lazy" in field));

/** Checks what was given as a field. */
export function checkField(field: unknown, label: string): Field {
  if (!isField(field)) {
    badUnion(
      `the ${label} is no Standard Schema or type guard: wrap an io-ts or TypeBox schema in standard(), or a native enum in fromNative()`,
    );
  }
  if ("async" in field && field.async === true) refuseAsync(label);
  return field;
}

/** The field behind any `lazy`. */
export const resolve = (field: Field, label: string): Exclude<Field, Lazy<unknown>> =>
  isLazy(field) ? resolve(checkField(field["~lazy"](), label), label) : field;
