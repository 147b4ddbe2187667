// What the plugin could serve only by guessing. It refuses that when the server starts.
import type { Hooks } from "../shared/hooks.ts";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { codecOf } from "../shared/schema-node.ts";
import { anyMayTake, literalsOf } from "./alternatives.ts";
import { castBy } from "./cast.ts";
import { type Place, transformsIn } from "./places.ts";
import type { Side } from "./types.ts";

const TAG = "give object branches a tag, which is a required key with other literals in each";

/** What one of our schemas turns a value into, as text. Nothing if it does not take that value. */
function resultOf(hooks: Hooks, value: unknown, side: Side): string | undefined {
  if (side === "reply") return hooks.is(value) ? JSON.stringify(hooks.encode(value)) : undefined;
  const { output, fault } = castBy(hooks, value);
  return fault ? undefined : JSON.stringify(output);
}

/** A spelling or an output that two branches of a union would treat differently. */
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

/** Whether a transform stands beside a branch that is more than `null` or some literals. */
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

/** Routes that share a schema share its places, which need checking only once. */
const cleared = /* @__PURE__ */ new WeakSet<readonly Place[]>();

/** Throws for the first place that has a problem. Fastify adds the route to the message. */
export function refuseConflicts(places: readonly Place[], side: Side, part: string): void {
  if (cleared.has(places)) return;
  for (const place of places) {
    const problem = problemAt(place, side);
    if (problem) throw new TypeError(`polyenum: the schema at ${part}${place.path} ${problem}`);
  }
  cleared.add(places);
}
