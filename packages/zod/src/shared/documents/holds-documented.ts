import { $ZodEnum, $ZodLazy, $ZodType, globalRegistry, util } from "zod/v4/core";

// `holdsDocumented` needs a limit, because nested schemas can go on without end. That happens when
// a `lazy` field calls `defineUnion` afresh at every level.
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
