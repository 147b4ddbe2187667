import { $ZodEnum, $ZodLazy, $ZodType, globalRegistry, util } from "zod/v4/core";

// The search needs a limit, because a function that calls `defineUnion`, and calls itself inside
// `lazy`, produces new schemas without end.
const MOST_VISITED = 2000;

function childrenOf(schema: $ZodType): $ZodType[] {
  if (schema instanceof $ZodLazy) return [schema._zod.innerType];
  // A zod definition holds a nested schema directly, in an array, or in an object such as `shape`.
  return Object.values(schema._zod.def)
    .flatMap((part) => (util.isPlainObject(part) ? Object.values(part) : part))
    .filter((part) => part instanceof $ZodType);
}

/**
 * Checks whether a schema contains an enum with the `annotate` or `id` option. The search gives up
 * after about `MOST_VISITED` nested schemas.
 */
export function holdsDocumented(root: $ZodType): boolean {
  const met = new Set([root]);
  for (const schema of met) {
    if (schema instanceof $ZodEnum && globalRegistry.get(schema)?.override) return true;
    if (met.size < MOST_VISITED) for (const child of childrenOf(schema)) met.add(child);
  }
  return false;
}
