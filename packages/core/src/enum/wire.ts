import type { Io, JsonSchema, Target } from "../standard.ts";
import { isText } from "../text.ts";
import type { AnyEnum, Value } from "./types.ts";

/** Whether adapters encode to names. By default they write what `accept` takes back. */
export const encodesNames = ({ options }: AnyEnum): boolean =>
  (options.encodeAs ?? options.accept) === "name";

/** One accepted spelling a member: what errors and selects offer. */
export const choicesOf = (E: AnyEnum): readonly Value[] =>
  E.options.accept === "value" ? E.values : E.names;

/** The flat JSON Schema of an enum. */
export function enumJsonSchema(E: AnyEnum, io: Io, target: Target): JsonSchema {
  // Code generators make one constant an item, so OpenAPI gets one spelling a member.
  const openApi = /^openapi/.test(target);
  const items =
    io === "output"
      ? E.names
      : E.options.accept === "value" || (openApi && !encodesNames(E))
        ? E.values
        : openApi
          ? E.names
          : E.spellings;
  return {
    ...(E.options.name && { title: E.options.name }),
    ...(items.every(isText) ? { type: "string" } : !items.some(isText) && { type: "integer" }),
    enum: [...items],
    // Only for OpenAPI: Ajv's strict mode refuses unknown keywords.
    ...(openApi && { "x-enum-varnames": [...E.names] }),
  };
}
