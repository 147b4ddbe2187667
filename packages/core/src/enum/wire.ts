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
  const { accept, describeAs, encodeAs } = E.options;
  if (accept === "value") return E.values;
  // Code generators make one constant an item, so OpenAPI too gets one spelling a member.
  if (!describeAs && !isOpenApi(target)) return E.spellings;
  return accept === "name" || (describeAs ?? encodeAs) === "name" ? E.names : E.values;
}

/** The `type` of a JSON Schema that lists these, if they have one. */
export function typeOf(items: readonly Value[], numbers: string): JsonSchema {
  if (items.every(isText)) return { type: "string" };
  return items.some(isText) ? {} : { type: numbers };
}

/** The flat JSON Schema of an enum. */
export function enumJsonSchema(E: AnyEnum, io: Io, target: Target): JsonSchema {
  const items = io === "output" ? E.names : listedInputs(E, target);
  const json: JsonSchema = {
    ...(E.options.name && { title: E.options.name }),
    ...typeOf(items, "integer"),
    enum: [...items],
  };
  // Only for OpenAPI: Ajv's strict mode refuses unknown keywords.
  if (isOpenApi(target)) {
    json["x-enum-varnames"] = [...E.names];
    const descriptions = E.members.map((member) => member.description ?? "");
    if (descriptions.some(Boolean)) json["x-enum-descriptions"] = descriptions;
  }
  return json;
}

/** What a tool that reads a schema is shown: one accepted spelling a member, as `describeAs` asks. */
export const describedOf = (E: AnyEnum): readonly Value[] =>
  E.options.describeAs ? listedInputs(E, "draft-07") : choicesOf(E);
