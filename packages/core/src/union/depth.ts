// Limits how deeply unions may be nested in an input, so that cyclic input cannot overflow the
// stack. The depth is kept in a module variable, because the recursion may pass through a
// validator's schema, which does not pass any context along. When the limit is hit, the outer
// unions stop reading nested unions too. Otherwise a cycle with two branches would take practically
// forever to refuse.
import type { Fault } from "../rules/rule.ts";

const MAX_DEPTH = 200;

let depth = 0;
let tooDeep = false;

/**
 * Counts one more level of nested unions and returns `true`, after which the caller must call
 * `leave`. If the depth limit has been hit, it counts nothing and returns `false`.
 */
export function enter(): boolean {
  if (depth >= MAX_DEPTH) tooDeep = true;
  if (!tooDeep) depth++;
  return !tooDeep;
}

/**
 * Ends the level that `enter` began. Returns `true` if the depth limit was hit inside that level.
 */
export function leave(): boolean {
  const gaveUp = tooDeep;
  depth--;
  if (depth === 0) tooDeep = false;
  return gaveUp;
}

/**
 * Calls `walk`, and counts the call as one more level of nested unions. If the depth limit has been
 * hit, it returns `otherwise` instead. This is for operations that cannot report a fault, such as
 * `is` and `encode`.
 */
export function descend<T>(walk: () => T, otherwise: T): T {
  if (!enter()) return otherwise;
  try {
    return walk();
  } finally {
    leave();
  }
}

export const depthFault = (received: unknown): Fault => ({
  kind: "other",
  path: [],
  received,
  message: `Nested more than ${MAX_DEPTH} levels deep, or cyclic`,
});
