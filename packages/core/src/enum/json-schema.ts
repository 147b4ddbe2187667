import type { JsonSchema, Target } from "../base/standard.ts";
import { isText, type Value } from "../base/text.ts";
import { isShouted, labelFor } from "./label.ts";
import type { AnyEnum } from "./types.ts";
import { isOpenApi } from "./wire.ts";

/** The `type` of a JSON Schema that lists these, if they have one. */
export function typeOf(items: readonly Value[], numbers: string): JsonSchema {
  if (items.every(isText)) return { type: "string" };
  return items.some(isText) ? {} : { type: numbers };
}

function annotated(E: AnyEnum, items: readonly Value[]): JsonSchema[] {
  const shouted = isShouted(E);
  return E.members.map((member) => ({
    const: items[member.index],
    title: labelFor(member, shouted),
    ...(member.description && { description: member.description }),
    ...(member.deprecated && { deprecated: true }),
  }));
}

/** The JSON Schema that lists some spellings. For OpenAPI, `annotate` and `id` there is one a member. */
export function enumJsonSchema(E: AnyEnum, items: readonly Value[], target: Target): JsonSchema {
  const { name, annotate } = E.options;
  const json: JsonSchema = { ...(name && { title: name }), ...typeOf(items, "integer") };
  // OpenAPI 3.0 has no `const`.
  if (annotate && target !== "openapi-3.0") json.oneOf = annotated(E, items);
  else json.enum = [...items];
  // Only for OpenAPI: Ajv's strict mode refuses unknown keywords.
  if (isOpenApi(target)) {
    json["x-enum-varnames"] = [...E.names];
    const descriptions = E.members.map((member) => member.description ?? "");
    if (descriptions.some(Boolean)) json["x-enum-descriptions"] = descriptions;
  }
  return json;
}
