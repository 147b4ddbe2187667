// A price of 500 does not show whether a field has already multiplied it by 100. So the objects that
// a union returns are remembered, and a constructor that is given one does not transform it again.
import { isList } from "../base/objects.ts";
import type { Field } from "./types.ts";

/** How an object was made: the field under each key, and the value that the field returned. */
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

/** Whether the input is such an object, or a list of them. */
export const holdsMade = (input: unknown): boolean =>
  isList(input) ? input.length > 0 && input.every(wasMade) : wasMade(input);

/** Whether this very field returned this value under this key. */
export const isOutputOf = (making: Making, key: string, field: Field, value: unknown): boolean =>
  Object.is(making.values[key], value) &&
  making.fields.some((maker) => maker.key === key && maker.field === field);

// A made object may stand deep inside a validator's field, and no validator passes a context down.
let constructing = false;

/** Whether the innermost call of a union is that of a constructor. */
export const isConstructing = (): boolean => constructing;

/** Runs a synchronous function, during which `isConstructing` gives this answer. */
export function whileConstructing<T>(answer: boolean, call: () => T): T {
  const outer = constructing;
  constructing = answer;
  try {
    return call();
  } finally {
    constructing = outer;
  }
}
