// Finds the schemas that the plugin could serve only by guessing, and refuses them when the server
// starts. For example, in `Union([enumOf(Status), Integer()])` the input 1 could be a member or
// just a number. A `Place` is a position in a request or a reply, and a `Hooks` object holds the
// functions of one polyenum schema.
import type { Hooks } from "../shared/hooks.ts";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { codecOf } from "../shared/schema-node.ts";
import { anyMayTake, literalsOf } from "./alternatives.ts";
import { castBy } from "./cast.ts";
import { type Place, transformsIn } from "./places.ts";
import type { Side } from "./types.ts";

const TAG = "give object branches a tag, which is a required key with other literals in each";

/**
 * Returns, as JSON text, what a polyenum schema casts a value to in a request, or encodes it to in
 * a reply. Returns undefined if the schema does not accept the value.
 */
function resultOf(hooks: Hooks, value: unknown, side: Side): string | undefined {
  if (side === "reply") return hooks.is(value) ? JSON.stringify(hooks.encode(value)) : undefined;
  const { output, fault } = castBy(hooks, value);
  return fault ? undefined : JSON.stringify(output);
}

/**
 * Finds an input that two branches of a union would cast or encode to different results. It tries
 * the members of the branches' enums, both alone and in a one-item array. Returns undefined if the
 * branches agree on all of those.
 */
function contested({ casters, rivals }: Place, side: Side): unknown {
  if (casters.length + rivals.length < 2) return undefined;
  const members = casters.flatMap(
    ({ members }) => members?.[side === "reply" ? "outputs" : "spellings"] ?? [],
  );
  return [...members, ...members.map((member) => [member])].find((value) => {
    const results = new Set(casters.flatMap((hooks) => resultOf(hooks, value, side) ?? []));
    if (anyMayTake(rivals, value)) results.add(JSON.stringify(value));
    return results.size > 1;
  });
}

/**
 * Checks whether the branches of a union differ in their transforms, so that the plugin cannot know
 * which transform to run. A branch that is only `null` or literals is easy to recognize, and may go
 * without the transform.
 */
function hasContestedTransform({ alternatives, transforms }: Place): boolean {
  const isSame = (others: typeof transforms): boolean =>
    others.length === transforms.length &&
    others.every((one, index) => codecOf(one)?.decode === codecOf(transforms[index])?.decode);
  return alternatives.some((one) => {
    const own = transformsIn(one);
    return !isSame(own) && (own.length > 0 || !one.some(literalsOf));
  });
}

function problemAt(place: Place, side: Side): string | undefined {
  if (place.alternatives.flat().some(hasLostHooks)) {
    return "was given to addSchema before the plugin was registered, or is a deep copy: register the plugin first and await that, and use the schema itself";
  }
  const value = contested(place, side);
  if (value !== undefined) {
    return `is in a union whose branches read ${JSON.stringify(value)} differently: use openOf or plainOf there, or ${TAG}`;
  }
  if (hasContestedTransform(place)) {
    return `has a transform, recordOf or unionOf in only some branches of a union: put one transform around the whole union, or ${TAG}`;
  }
  return undefined;
}

/**
 * The `places` arrays that have already passed `refuseConflicts`. Routes of one Fastify instance
 * that share a schema also share that array, so it needs checking only once.
 */
const cleared = /* @__PURE__ */ new WeakSet<readonly Place[]>();

/**
 * Throws if there is a position in a schema where the plugin could not cast or encode reliably. The
 * message names the first such position, and Fastify adds the route's URL to it.
 */
export function refuseConflicts(places: readonly Place[], side: Side, part: string): void {
  if (cleared.has(places)) return;
  for (const place of places) {
    const problem = problemAt(place, side);
    if (problem) throw new TypeError(`polyenum: the schema at ${part}${place.path} ${problem}`);
  }
  cleared.add(places);
}
