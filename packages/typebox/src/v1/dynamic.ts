import type { JsonSchema } from "@polyenum/core";
import { hide } from "./codec.ts";

/** A schema that a function checks. */
export const refined = (check: (input: unknown) => boolean, message = "is invalid"): JsonSchema =>
  hide({}, { "~refine": [{ check, error: () => message }] });

/**
 * A schema that a function checks, with native errors. `report` returns nothing for good input.
 * For bad input it returns a maker of a schema which fails on that input in the right way.
 *
 * A plain refinement could give only one `~refine` error, with no path below it. So a first `allOf`
 * item looks at the input, and the second, a getter, is the schema made for it. If TypeBox does not
 * run that schema, as in compiled code, the last refinement refuses the input.
 *
 * `json` is for Ajv and JSON. TypeBox would enforce it, so it sits behind an `if` that is empty to
 * Ajv and false to TypeBox.
 */
export function dynamic(
  json: JsonSchema,
  report: (input: unknown) => (() => JsonSchema) | undefined,
): JsonSchema {
  let pending: ReturnType<typeof report>;
  const settle = (): boolean => {
    const good = !pending;
    pending = undefined;
    return good;
  };
  const look = refined((input) => {
    pending = report(input);
    return true;
  });
  const reported = refined(() => settle() || true);
  const allOf = Object.defineProperty([look], 1, {
    enumerable: true,
    get: () => (pending ? { allOf: [pending(), reported] } : {}),
  });
  function toJSON(this: JsonSchema): JsonSchema {
    const { if: _if, then: _then, ...added } = this;
    return { ...json, ...added };
  }
  // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
  const visible = { if: refined(() => false), then: json };
  return hide(visible, { allOf, "~refine": refined(settle)["~refine"], toJSON });
}
