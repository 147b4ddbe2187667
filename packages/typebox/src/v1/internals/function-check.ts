import type { JsonSchema } from "@polyenum/core";
import { addHiddenKeys } from "./hidden-keys.ts";

/** Creates a schema that TypeBox validates by calling `check`. Ajv sees it as an empty schema. */
export const refined = (check: (input: unknown) => boolean, message = "is invalid"): JsonSchema =>
  addHiddenKeys({}, { "~unsafe": null, "~refine": [{ check, error: () => message }] });

/**
 * A function that validates an input. It returns `undefined` for valid input. For invalid input, it
 * returns a function that builds a schema which fails on that input with the errors to report.
 */
export type FindFailure = (input: unknown) => (() => JsonSchema) | undefined;

/**
 * Creates a schema that TypeBox validates with `findFailure` and `children`, and that Ajv validates
 * with `keywords`. The caller must put the result inside an `allOf`, so that its non-enumerable
 * keys survive a `{ ...outerSchema }` copy.
 *
 * A refinement is TypeBox's custom check. It can report only a single `~refine` error, and cannot
 * point to a nested path. To report an error such as `enum` at `/0`, this function relies on
 * TypeBox checking the items of an `allOf` in order, and the schema's refinement last:
 * 1. `inspect` always passes, and stores the result of `findFailure` in `pending`.
 * 2. The next item is a getter. It returns a schema that fails on this input with the right errors,
 *    and that then clears `pending`.
 * 3. Compiled code does not call the getter for each input. In that case `pending` is still set
 *    when the outer refinement runs, so that refinement rejects the input.
 */
export function checkedByFunction(
  keywords: JsonSchema,
  findFailure: FindFailure,
  children: readonly JsonSchema[] = [],
): JsonSchema {
  let pending: ReturnType<FindFailure>;
  /** Clears `pending`, and returns true if it held no failure. */
  function clearPending(): boolean {
    const isGood = !pending;
    pending = undefined;
    return isGood;
  }
  const inspect = refined((input) => {
    pending = findFailure(input);
    return true;
  });
  const reported = refined(() => {
    clearPending();
    return true;
  });
  function failure(): JsonSchema {
    try {
      return pending ? { allOf: [pending(), reported] } : {};
    } catch (error) {
      // If the user's `message` function throws, `reported` never runs, so clear `pending` here.
      clearPending();
      throw error;
    }
  }
  const allOf = [...children, inspect];
  Object.defineProperty(allOf, allOf.length, { enumerable: true, get: failure });
  // The `if` keyword holds a non-enumerable check that always fails, so TypeBox skips `keywords`.
  // Ajv cannot see that check, so it treats the `if` as true and applies `keywords`. TypeBox does
  // the same for a copy that has lost its non-enumerable keys, which thus still rejects bad input.
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  const schema = Object.assign(refined(clearPending), { if: refined(() => false), then: keywords });
  return addHiddenKeys(schema, { allOf, toJSON: () => keywords });
}
