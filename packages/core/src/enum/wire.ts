import type { Io, JsonSchema, Target } from "../base/standard.ts";
import { isText, type Value } from "../base/text.ts";
import type { AnyEnum } from "./types.ts";

/** Whether adapters encode to names. By default they write what `accept` takes back. */
export const encodesNames = ({ options }: AnyEnum): boolean =>
  (options.encodeAs ?? options.accept) === "name";

/** One accepted spelling a member: what errors and selects offer. */
export const choicesOf = (E: AnyEnum): readonly Value[] =>
  E.options.accept === "value" ? E.values : E.names;

export const isOpenApi = (target: Target): boolean => /^openapi/.test(target);

function listedInputs(E: AnyEnum, target: Target): readonly Value[] {
  if (E.options.accept === "value") return E.values;
  if (!isOpenApi(target)) return E.spellings;
  // Code generators make one constant an item, so OpenAPI gets one spelling a member.
  return E.options.accept === "name" || encodesNames(E) ? E.names : E.values;
}

/** The flat JSON Schema of an enum. */
export function enumJsonSchema(E: AnyEnum, io: Io, target: Target): JsonSchema {
  const items = io === "output" ? E.names : listedInputs(E, target);
  const json: JsonSchema = E.options.name ? { title: E.options.name } : {};
  if (items.every(isText)) json.type = "string";
  if (!items.some(isText)) json.type = "integer";
  json.enum = [...items];
  // Only for OpenAPI: Ajv's strict mode refuses unknown keywords.
  if (isOpenApi(target)) {
    json["x-enum-varnames"] = [...E.names];
    const descriptions = E.members.map((member) => member.description ?? "");
    if (descriptions.some(Boolean)) json["x-enum-descriptions"] = descriptions;
  }
  return json;
}
