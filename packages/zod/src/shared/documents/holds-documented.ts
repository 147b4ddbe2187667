import { $ZodEnum, $ZodLazy, $ZodType, globalRegistry, util } from "zod/v4/core";

// A generic union that calls itself in `lazy` makes new schemas for ever.
const MOST_VISITED = 2000;

function childrenOf(schema: $ZodType): $ZodType[] {
  if (schema instanceof $ZodLazy) return [schema._zod.innerType];
  // A definition holds a child as it is, in a list, or in a shape.
  return Object.values(schema._zod.def)
    .flatMap((part) => (util.isPlainObject(part) ? Object.values(part) : part))
    .filter((part) => part instanceof $ZodType);
}

/** Whether an enum with `annotate` or `id` stands anywhere in a schema. */
export function holdsDocumented(root: $ZodType): boolean {
  const met = new Set([root]);
  for (const schema of met) {
    if (schema instanceof $ZodEnum && globalRegistry.get(schema)?.override) return true;
    if (met.size < MOST_VISITED) for (const child of childrenOf(schema)) met.add(child);
  }
  return false;
}
