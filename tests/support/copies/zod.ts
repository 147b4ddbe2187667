// Lists the ways in which other code may copy, wrap or take apart a zod 4 schema.
import * as z from "zod";
import * as zm from "zod/mini";

const classes = { ...z, ...zm };
const { clone } = z.core.util;

/**
 * Returns zod's own class for a schema. An instance of that class does not have polyenum's parse
 * function.
 */
function baseOf(schema) {
  const [name] = schema._zod.traits;
  return classes[name];
}

/**
 * Returns a copy of a schema with `change` applied to each child schema. Form libraries and
 * document generators make such copies.
 */
function withChildren(schema, change, Class = schema._zod.constr) {
  const def = { ...schema._zod.def };
  for (const key of ["innerType", "element", "keyType", "valueType"]) {
    if (def[key]) def[key] = change(def[key]);
  }
  if (def.options) def.options = def.options.map(change);
  if (def.shape) {
    const entries = Object.entries(def.shape);
    def.shape = Object.fromEntries(entries.map(([key, field]) => [key, change(field)]));
  }
  return new Class(def);
}

const rebuilt = (schema) => withChildren(schema, rebuilt);

export function copiesOf(schema) {
  const { def, constr } = schema._zod;
  const copies = [
    ["itself", schema],
    ["clone", clone(schema)],
    ["a spread definition", new constr({ ...def })],
    ["a definition without checks", new constr({ ...def, checks: undefined })],
    ["described", z.describe && schema.check(z.describe("A copy"))],
    ["refined", schema.check(z.refine(() => true))],
    ["rebuilt with its children", rebuilt(schema)],
    ["rebuilt by zod's own class", withChildren(schema, (child) => child, baseOf(schema))],
    ["wrapped and unwrapped", z.optional(schema).unwrap()],
    ["z.input", z.input?.(schema)],
    ["z.output", z.output?.(schema)],
    ["its inner type", def.innerType],
    ["in", def.in],
    ["a clone of in", def.in && clone(def.in)],
    ["out", def.out],
    ["inverted twice", def.in && z.invertCodec?.(z.invertCodec(schema))],
  ];
  // A copy is `undefined` if the schema lacks that part, or if an older zod lacks the function.
  return copies.filter(([, copy]) => copy);
}
