import { isObject } from "../base/objects.ts";
import { once } from "../base/once.ts";
import { show } from "../base/text.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { AnyUnion, Field, Lazy } from "./types.ts";

/**
 * Creates a field that is looked up when it is first used, so that a union can contain itself.
 *
 * TypeScript cannot infer a recursive type, so give the union a type annotation.
 *
 * @example
 * type Tree = { type: "leaf" } | { type: "node"; next: Tree };
 * const Tree: Union<Tree> = defineUnion({ leaf: {}, node: { next: lazy(() => Tree) } });
 * Tree.parse({ type: "node", next: "leaf" }); // => { type: "node", next: { type: "leaf" } }
 */
/* @__NO_SIDE_EFFECTS__ */
export function lazy<F extends Field>(get: () => F): Lazy<F> {
  return { "~lazy": once(get) };
}

export const isLazy = (field: Field): field is Lazy<unknown> => "~lazy" in field;
export const isEnum = (field: Field): field is AnyEnum => "~issue" in field;
export const isUnion = (field: Field): field is AnyUnion => "~derive" in field;

/** Returns the words that name a field in error messages, such as `field "radius" of "circle"`. */
export const fieldLabel = (variant: string, key: string): string =>
  `field ${show(key)} of ${show(variant)}`;

/** Throws the `TypeError` for an invalid union definition. */
export function badUnion(problem: string): never {
  throw new TypeError(`Invalid union: ${problem}`);
}

/**
 * Throws the `TypeError` that tells the user that a schema must not be asynchronous.
 *
 * `label` names the schema in the message. If the schema has already returned a promise, pass it as
 * `promise`, so that it cannot cause an unhandled rejection.
 *
 * This helper is meant for polyenum's own adapters.
 *
 * @internal
 * @example
 * refuseAsync("schema given to recordOf"); // throws The schema given to recordOf is asynchronous
 */
export function refuseAsync(label: string, promise?: Promise<unknown>): never {
  // No caller will await this promise, so a rejection would otherwise be reported as unhandled.
  promise?.catch(() => {});
  // zod also returns a promise when a synchronous transform throws. The two causes cannot be told
  // apart without awaiting the promise, so the message names both.
  const cause = promise ? "is asynchronous, or one of its transforms threw" : "is asynchronous";
  throw new TypeError(
    `The ${label} ${cause}: use a synchronous schema, and run that check afterwards`,
  );
}

const isField = (field: unknown): field is Field =>
  typeof field === "function" || (isObject(field) && ("~standard" in field || "~lazy" in field));

/**
 * Returns the field if it is a Standard Schema, a type guard or a `lazy` field. Throws a
 * `TypeError` for anything else, and for a schema that has `async: true`.
 */
export function checkField(field: unknown, label: string): Field {
  if (!isField(field)) {
    badUnion(
      `the ${label} is no Standard Schema or type guard: wrap an io-ts or TypeBox schema in standard(), or a native enum in fromNative()`,
    );
  }
  if ("async" in field && field.async === true) refuseAsync(label);
  return field;
}

/** Unwraps a `lazy` field, repeatedly if necessary. Any other field is returned unchanged. */
export const resolve = (field: Field, label: string): Exclude<Field, Lazy<unknown>> =>
  isLazy(field) ? resolve(checkField(field["~lazy"](), label), label) : field;
