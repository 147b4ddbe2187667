// A member has several spellings. This file decides which of them the outside world sees: in
// encoded output, in error messages and select options, and in JSON Schema documents.
import type { Target } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import type { AnyEnum, EnumOptions } from "./types.ts";

/**
 * Checks whether a schema that runs backwards, as in `z.encode`, gives a member's name instead of
 * its value. The `encodeAs` option decides. Without that option, only an enum with `accept: "name"`
 * gives names, because such an enum could not parse its own values.
 */
export const encodesNames = ({ options }: AnyEnum): boolean =>
  (options.encodeAs ?? options.accept) === "name";

/**
 * Returns the names, or the values if the enum has `accept: "value"`. The enum's error messages and
 * `selectOptions` list these.
 */
export const choicesOf = (E: AnyEnum): readonly Value[] =>
  E.options.accept === "value" ? E.values : E.names;

export const isOpenApi = (target: Target): boolean => /^openapi/.test(target);

/**
 * Returns the `describeAs` option, which makes a JSON Schema list only names or only values. If
 * that option is not set, returns `"name"` for an enum with `annotate` or `id`, and `undefined` for
 * any other enum.
 */
export const describeAsOf = ({
  describeAs,
  annotate,
  id,
}: EnumOptions): EnumOptions["describeAs"] => describeAs ?? (annotate || id ? "name" : undefined);

/** Returns the spellings that a JSON Schema document lists as the enum's valid input. */
export function listedInputs(E: AnyEnum, target: Target): readonly Value[] {
  const { accept, encodeAs } = E.options;
  const describeAs = describeAsOf(E.options);
  if (accept === "value") return E.values;
  // Without `describeAs`, a plain JSON Schema lists every spelling. OpenAPI always gets one
  // spelling per member, because code generators make a constant for each listed item.
  if (!describeAs && !isOpenApi(target)) return E.spellings;
  return accept === "name" || (describeAs ?? encodeAs) === "name" ? E.names : E.values;
}

/**
 * Returns either the names or the values, for tools that read the choices from a validator's
 * schema, such as form builders. The `accept` option decides which. If it allows both, the result
 * is the names, unless the enum has `describeAs: "value"`.
 */
export const describedOf = (E: AnyEnum): readonly Value[] =>
  describeAsOf(E.options) ? listedInputs(E, "draft-07") : choicesOf(E);
