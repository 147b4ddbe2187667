import type { JsonSchema } from "@polyenum/core";
import { addHiddenKeys } from "./hidden-keys.ts";

/** A schema that a function checks. It is empty to Ajv. */
export const refined = (check: (input: unknown) => boolean, message = "is invalid"): JsonSchema =>
  addHiddenKeys({}, { "~unsafe": null, "~refine": [{ check, error: () => message }] });

/** Nothing for good input. For bad input, a maker of a schema that fails on it in the right way. */
export type FindFailure = (input: unknown) => (() => JsonSchema) | undefined;

/**
 * A schema that TypeBox checks by `findFailure` and by any `children`, and Ajv by `keywords`. Its holder
 * lists it in an `allOf`, where it outlives a spread.
 *
 * A refinement alone can give only one `~refine` error, with no path below it. To give errors such
 * as `enum` at `/0`, this relies on TypeBox reading an `allOf` in order, and its refinement last:
 * 1. `inspect` always passes, and leaves in `pending` what `findFailure` found wrong.
 * 2. The next item is a getter. It gives a schema built to fail on this input with those errors,
 *    and then to clear `pending`.
 * 3. Compiled code does not run the getter for each input. There `pending` is still set when the
 *    outer refinement runs, which refuses the input.
 */
export function checkedByFunction(
  keywords: JsonSchema,
  findFailure: FindFailure,
  children: readonly JsonSchema[] = [],
): JsonSchema {
  let pending: ReturnType<FindFailure>;
  /** Gives whether the input was good. */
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
      // A user's `message` has thrown, so no refinement will come to clear `pending`.
      clearPending();
      throw error;
    }
  }
  const allOf = [...children, inspect];
  Object.defineProperty(allOf, allOf.length, { enumerable: true, get: failure });
  // The condition is false to TypeBox alone. A copy that loses the functions checks the keywords.
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  const schema = Object.assign(refined(clearPending), { if: refined(() => false), then: keywords });
  return addHiddenKeys(schema, { allOf, toJSON: () => keywords });
}
