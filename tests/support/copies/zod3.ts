// Lists the ways in which other code may copy, wrap or take apart a zod 3 schema.
import * as z from "zod/v3";

const classes = { ...z };

/**
 * Returns a copy of a schema with `change` applied to each child schema. Form libraries and
 * document generators make such copies.
 */
function withChildren(schema, change, Class = schema.constructor) {
  const def = { ...schema._def };
  for (const key of ["innerType", "type"]) {
    if (def[key]) def[key] = change(def[key]);
  }
  if (def.options) def.options = def.options.map(change);
  if (def.optionsMap)
    def.optionsMap = z.discriminatedUnion(def.discriminator, def.options).optionsMap;
  if (def.shape) {
    const entries = Object.entries(def.shape()).map(([key, field]) => [key, change(field)]);
    def.shape = () => Object.fromEntries(entries);
  }
  return new Class(def);
}

const rebuilt = (schema) => withChildren(schema, rebuilt);

export function copiesOf(schema) {
  const holder = z.object({ it: schema });
  const Base = classes[schema._def.typeName];
  const copies = [
    ["itself", schema],
    ["a spread definition", new schema.constructor({ ...schema._def })],
    ["described", schema.describe("A copy")],
    ["refined", schema.refine(() => true)],
    ["rebuilt with its children", rebuilt(schema)],
    ["rebuilt by zod's own class", withChildren(schema, (child) => child, Base)],
    ["partial", holder.partial().shape.it],
    ["deepPartial", holder.deepPartial().shape.it],
    ["required", holder.required().shape.it],
    ["bounded", schema.max?.(5)],
    ["its inner type", schema._def.innerType],
  ];
  return copies.filter(([, copy]) => copy);
}
