// A member has several spellings. This file decides which of them the outside world sees: in
// encoded output, in error messages and select options, and in JSON Schema documents.
import type { Target } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import type { AnyEnum, EnumOptions } from "./types.ts";

/**
 * Checks whether schemas encode a member as its name instead of its value. The `encodeAs` option
 * decides. Without it, only an enum with `accept: "name"` encodes names, because that enum could
 * not parse its own values.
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
 * Returns `"name"` or `"value"` if the options ask JSON Schema documents to list only that spelling
 * of each member, and `undefined` otherwise. With `annotate` or `id`, the default is `"name"`.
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
  // List every spelling, unless the options choose names or values, or the target is OpenAPI.
  // OpenAPI gets one spelling per member, because code generators make a constant for each listed
  // item.
  if (!describeAs && !isOpenApi(target)) return E.spellings;
  return accept === "name" || (describeAs ?? encodeAs) === "name" ? E.names : E.values;
}

/**
 * Returns one accepted spelling per member, for tools that inspect a validator's schema, such as
 * form builders. The `describeAs` option chooses between names and values, if `accept` allows both.
 */
export const describedOf = (E: AnyEnum): readonly Value[] =>
  describeAsOf(E.options) ? listedInputs(E, "draft-07") : choicesOf(E);
