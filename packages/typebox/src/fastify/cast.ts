// The pass that comes before Ajv: it turns each spelling into its output, and leaves junk to Ajv.

import { type Fault, outcomeOf } from "@polyenum/core/adapter";
import type { Hooks } from "../shared/hooks.ts";
import { isContainer } from "../shared/values.ts";
import { anyMayTake } from "./alternatives.ts";
import type { Place } from "./places.ts";
import { type Path, walker } from "./walk.ts";

/** An input that none of our schemas at its place could cast. */
export interface Miss {
  readonly path: Path;
  readonly input: unknown;
  readonly hooks: Hooks;
}

/** What one of our schemas makes of an input, or its first fault. An enum's miss is just `true`. */
export function castBy(hooks: Hooks, input: unknown): { output: unknown; fault?: Fault | true } {
  if (!hooks.rule) {
    const output = hooks.decode(input);
    return output === undefined ? { output, fault: true } : { output };
  }
  const { output, faults } = outcomeOf(hooks.rule, input);
  return faults[0] ? { output, fault: faults[0] } : { output };
}

/** The output for an input, if one of our schemas at its place casts it. */
function outputAt(input: unknown, place: Place, item?: Place): { output: unknown } | undefined {
  if (anyMayTake(place.rivals, input)) return { output: input };
  for (const hooks of place.casters) {
    const result = castBy(hooks, input);
    if (!result.fault) return result;
  }
  // Ajv puts a bare item into an array, as for a query key that is not repeated, and takes one out.
  if (item) return isContainer(input) ? undefined : outputAt(input, item);
  const inner =
    Array.isArray(input) &&
    input.length === 1 &&
    !isContainer(input[0]) &&
    outputAt(input[0], place);
  return inner ? { output: [inner.output] } : undefined;
}

/** What the pass gives. */
export interface Cast {
  value: unknown;
  readonly misses: Miss[];
  /** The paths of each `null` that stands beside a transform. Ajv may coerce it for that branch. */
  readonly nulls: Path[];
}

/** Casts all that has a place in a value. */
export function caster(root: Place, inPlace: boolean): (input: unknown) => Cast {
  let result: Cast;
  const walk = walker({
    inPlace,
    enter(input, place, path) {
      const { casters, items, transforms, untransformed } = place;
      if (input === null && transforms.length > 0 && anyMayTake(untransformed, null)) {
        result.nulls.push([...path]);
      }
      const hooks = casters[0] ?? (isContainer(input) ? undefined : items?.[0]?.casters[0]);
      if (!hooks) return input;
      const found = outputAt(input, place, items?.[0]);
      if (!found) result.misses.push({ path: [...path], input, hooks });
      return found ? found.output : input;
    },
    readTag: (tag, place) => outputAt(tag, place)?.output ?? tag,
  });
  return (input) => {
    result = { value: input, misses: [], nulls: [] };
    result.value = walk(input, root, []);
    return result;
  };
}
