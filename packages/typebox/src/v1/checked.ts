import type { JsonSchema } from "@polyenum/core";
import { hide } from "./hide.ts";

/** A schema that a function checks. It is empty to Ajv. */
export const refined = (check: (input: unknown) => boolean, message = "is invalid"): JsonSchema =>
  hide({}, { "~unsafe": null, "~refine": [{ check, error: () => message }] });

/** Nothing for good input. For bad input, a maker of a schema that fails on it in the right way. */
export type Report = (input: unknown) => (() => JsonSchema) | undefined;

/**
 * A schema that TypeBox checks by `report` and by any `children`, and Ajv by `keywords`. Its holder
 * lists it in an `allOf`, where it outlives a spread.
 *
 * A refinement can give only one `~refine` error, with no path below it. So one item looks at the
 * input, and the next, a getter, is the schema made for it. Where TypeBox does not run the getter,
 * as in compiled code, the last refinement refuses the input.
 */
export function checked(
  keywords: JsonSchema,
  report: Report,
  children: readonly JsonSchema[] = [],
): JsonSchema {
  let pending: ReturnType<Report>;
  function settle(): boolean {
    const isGood = !pending;
    pending = undefined;
    return isGood;
  }
  const look = refined((input) => {
    pending = report(input);
    return true;
  });
  const reported = refined(() => settle() || true);
  function failure(): JsonSchema {
    try {
      return pending ? { allOf: [pending(), reported] } : {};
    } catch (error) {
      // A user's `message` has thrown, so TypeBox will not come to a refinement that settles.
      settle();
      throw error;
    }
  }
  const allOf = [...children, look];
  Object.defineProperty(allOf, allOf.length, { enumerable: true, get: failure });
  // The condition is false to TypeBox alone. A copy that loses the functions checks the keywords.
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  const schema = Object.assign(refined(settle), { if: refined(() => false), then: keywords });
  return hide(schema, { allOf, toJSON: () => keywords });
}
