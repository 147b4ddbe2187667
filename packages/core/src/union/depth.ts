// How deep the walk through unions is. A recursion may pass through a validator, which hands no
// context on, so the count is kept here. Once too deep, every level gives up at once: a cycle with
// two branches would otherwise never end.
import type { Fault } from "../rules/rule.ts";

const MAX_DEPTH = 200;

let depth = 0;
let tooDeep = false;

/** Goes one level down, unless that is too deep. Each success needs a `leave`. */
export function enter(): boolean {
  if (depth >= MAX_DEPTH) tooDeep = true;
  if (!tooDeep) depth++;
  return !tooDeep;
}

/** Goes one level up, and tells whether the walk went too deep below it. */
export function leave(): boolean {
  const gaveUp = tooDeep;
  depth--;
  if (depth === 0) tooDeep = false;
  return gaveUp;
}

/** Runs one level of a walk that reports no faults, or gives `otherwise` when too deep. */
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
