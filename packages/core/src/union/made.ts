// Remembers objects that a union has returned, which are called "made" objects. `parse` skips this
// for an object whose fields it did not transform. When a constructor such as `Shape.of.circle`
// receives a made object, it must not transform the fields again. The data alone cannot show this:
// a price of 500 may or may not have been multiplied by 100 already.
import { isList } from "../base/objects.ts";
import type { Field } from "./types.ts";

/**
 * A record of how a union made an object: the field definition for each key, and the value that
 * each field returned.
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
 * Checks whether the input is an object that a union returned and recorded with `rememberAsMade`,
 * or a non-empty list of such objects.
 */
export const holdsMade = (input: unknown): boolean =>
  isList(input) ? input.length > 0 && input.every(wasMade) : wasMade(input);

/**
 * Checks whether `value` is what this same field returned for `key` when a union built the object
 * that `making` describes. If so, the value has already been transformed.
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
