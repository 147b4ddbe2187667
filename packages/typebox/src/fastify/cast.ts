// Casts a request before Ajv validates it. Each spelling is replaced with its output, which is what
// the polyenum schema returns for it (usually the member's name). Input that does not cast is left
// as it is, for Ajv to refuse. A `Place` is a position in the request, and a `Hooks` object holds
// the functions of one polyenum schema.

import { type Fault, outcomeOf } from "@polyenum/core/adapter";
import type { Hooks } from "../shared/hooks.ts";
import { isContainer } from "../shared/values.ts";
import { anyMayTake } from "./alternatives.ts";
import type { Place } from "./places.ts";
import { type Path, walker } from "./walk.ts";

/** A value in a request that none of the polyenum schemas at its position could cast. */
export interface Miss {
  readonly path: Path;
  readonly input: unknown;
  readonly hooks: Hooks;
}

/**
 * Casts an input with one polyenum schema. If that fails, `fault` is the first fault that the
 * schema found. `enumOf` and `tagOf` give no details, so their `fault` is just `true`.
 */
export function castBy(hooks: Hooks, input: unknown): { output: unknown; fault?: Fault | true } {
  if (!hooks.rule) {
    const output = hooks.decode(input);
    return output === undefined ? { output, fault: true } : { output };
  }
  const { output, faults } = outcomeOf(hooks.rule, input);
  return faults[0] ? { output, fault: faults[0] } : { output };
}

/**
 * Casts an input with the first schema in `place.casters` that accepts it, or returns undefined if
 * none does. An input that may fit another branch of a union, such as `Null()`, is kept unchanged.
 * If the schema expects an array at this position, `item` is the position of its first item.
 */
function outputAt(input: unknown, place: Place, item?: Place): { output: unknown } | undefined {
  if (anyMayTake(place.rivals, input)) return { output: input };
  for (const hooks of place.casters) {
    const result = castBy(hooks, input);
    if (!result.fault) return result;
  }
  // Ajv wraps a single value where it expects an array, as for `?status=1`. It also unwraps an
  // array of one item where it expects a single value. The item must be cast in both cases.
  if (item) return isContainer(input) ? undefined : outputAt(input, item);
  const inner =
    Array.isArray(input) &&
    input.length === 1 &&
    !isContainer(input[0]) &&
    outputAt(input[0], place);
  return inner ? { output: [inner.output] } : undefined;
}

/** The result of casting one part of a request: the new value, and the inputs that did not cast. */
export interface Cast {
  value: unknown;
  readonly misses: Miss[];
  /**
   * The path of each `null` that was sent for a union such as `Union([Transformed, Null()])`. Ajv
   * may coerce the `null` to "" or 0 to fit the branch with the transform, so the plugin puts the
   * `null` back after validation.
   */
  readonly nulls: Path[];
}

/** Creates a function that casts every spelling inside a value, such as a request's body. */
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
