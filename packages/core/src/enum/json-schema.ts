import type { JsonSchema, Target } from "../base/standard.ts";
import { isText, type Value } from "../base/text.ts";
import { isShouted, labelFor } from "./label.ts";
import type { AnyEnum } from "./types.ts";
import { isOpenApi } from "./wire.ts";

/**
 * Returns the `type` keyword for a JSON Schema that lists `items`, or `{}` if they mix strings and
 * numbers. `numbers` is the type to use if all items are numbers, such as `"integer"`.
 */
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

/**
 * Returns a JSON Schema that allows exactly the spellings in `items`. For an OpenAPI target, and
 * for an enum with the `annotate` option, `items` must hold one spelling per member, in declared
 * order.
 */
export function enumJsonSchema(E: AnyEnum, items: readonly Value[], target: Target): JsonSchema {
  const { name, annotate } = E.options;
  const json: JsonSchema = { ...(name && { title: name }), ...typeOf(items, "integer") };
  // OpenAPI 3.0 has no `const` keyword, so it gets a plain `enum` even with `annotate`.
  if (annotate && target !== "openapi-3.0") json.oneOf = annotated(E, items);
  else json.enum = [...items];
  // Code generators read these `x-` keywords. They are written only for OpenAPI, because the Ajv
  // validator refuses unknown keywords in its strict mode.
  if (isOpenApi(target)) {
    json["x-enum-varnames"] = [...E.names];
    const descriptions = E.members.map((member) => member.description ?? "");
    if (descriptions.some(Boolean)) json["x-enum-descriptions"] = descriptions;
  }
  return json;
}
