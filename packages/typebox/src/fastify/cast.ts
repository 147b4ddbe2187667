// The pass that comes before Ajv: it turns each spelling into its output, and leaves junk to Ajv.
import type { Fault } from "@polyenum/core/adapter";
import type { Hooks } from "../shared/hooks.ts";
import { isObject } from "../shared/nodes.ts";
import { mayTake } from "./alternatives.ts";
import type { Place } from "./places.ts";
import { type Path, walker } from "./walk.ts";

/** An input that none of our schemas at its place could cast. */
export interface Miss {
  readonly path: Path;
  readonly input: unknown;
  readonly hooks: Hooks;
}

/** What one of our schemas makes of an input, or its first fault. */
export function cast(hooks: Hooks, input: unknown): { output: unknown; fault?: Fault | true } {
  if (!hooks.rule) {
    const output = hooks.decode(input);
    return output === undefined ? { output, fault: true } : { output };
  }
  const faults: Fault[] = [];
  const output = hooks.rule.decode(input, faults);
  return faults[0] ? { output, fault: faults[0] } : { output };
}

function castAt(input: unknown, place: Place, onMiss?: (hooks: Hooks) => void): unknown {
  const { casters, rivals, items } = place;
  if (rivals.some((rival) => mayTake(rival, input))) return input;
  for (const hooks of casters) {
    const { output, fault } = cast(hooks, input);
    if (!fault) return output;
  }
  if (casters[0]) onMiss?.(casters[0]);
  // Ajv puts a bare item into an array, as for a query key that is not repeated.
  else if (items?.[0] && !isObject(input)) return castAt(input, items[0], onMiss);
  return input;
}

/** Casts all that has a place in a value. */
export function caster(
  place: Place,
  inPlace: boolean,
): (input: unknown) => { value: unknown; misses: Miss[] } {
  let misses: Miss[] = [];
  const walk = walker({
    inPlace,
    enter: (input, at, path) =>
      castAt(input, at, (hooks) => misses.push({ path: [...path], input, hooks })),
    readTag: (tag, at) => castAt(tag, at),
  });
  return (input) => {
    misses = [];
    return { value: walk(input, place, []), misses };
  };
}
