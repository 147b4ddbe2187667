// Remembers objects that a union has returned, so that a constructor such as `Shape.of.circle` does
// not transform their fields again. The data alone cannot show whether a transform has run: a price
// of 500 may or may not have been multiplied by 100 already. A remembered object is called "made".
// `parse` remembers an object only if it transformed one of the fields.
import { isList } from "../base/objects.ts";
import type { Field } from "./types.ts";

/**
 * What is remembered about an object that a union returned. `fields` holds the schema or type guard
 * for each key, and `values` holds the data that the object had at that time.
 */
export interface Making {
  readonly fields: readonly { readonly key: string; readonly field: Field }[];
  readonly values: Readonly<Record<string, unknown>>;
}

const made = /* @__PURE__ */ new WeakMap<object, Making>();

export function rememberAsMade(data: Record<string, unknown>, fields: Making["fields"]): void {
  made.set(data, { fields, values: { ...data } });
}

export const makingOf = (input: unknown): Making | undefined =>
  typeof input === "object" && input !== null ? made.get(input) : undefined;

export const wasMade = (input: unknown): boolean => makingOf(input) !== undefined;

/**
 * Checks whether a union returned this object earlier and recorded it with `rememberAsMade`. A list
 * passes if it is not empty and all of its items were recorded.
 */
export const holdsMade = (input: unknown): boolean =>
  isList(input) ? input.length > 0 && input.every(wasMade) : wasMade(input);

/**
 * Checks whether `field` has already transformed `value`. `making` records an object that a union
 * returned earlier, and must show that the same `field` produced the same `value` under `key`.
 */
export const isOutputOf = (making: Making, key: string, field: Field, value: unknown): boolean =>
  Object.is(making.values[key], value) &&
  making.fields.some((maker) => maker.key === key && maker.field === field);

// This flag is a module variable because a nested union may be reached through a validator's
// schema, as in `z.array(unionOf(Shape))`, and validators do not pass any context down.
let constructing = false;

/**
 * Checks whether a union's constructor, such as `Shape.of.circle`, is running. Returns `false`
 * during any `parse`, `load` or `dump` of a union that is called inside the constructor.
 */
export const isConstructing = (): boolean => constructing;

/** Runs a synchronous function, and makes `isConstructing` return `answer` until it finishes. */
export function whileConstructing<T>(answer: boolean, call: () => T): T {
  const outer = constructing;
  constructing = answer;
  try {
    return call();
  } finally {
    constructing = outer;
  }
}
