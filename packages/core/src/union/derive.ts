import { addMembers, selectMembers } from "../enum/derive.ts";
import type { AnyEnum } from "../enum/types.ts";
import { checkNotDefined } from "./check-definition.ts";
import type { AnyUnion, Variants } from "./types.ts";

/** Creates a union with only the named variants if `keep` is `true`, and without them otherwise. */
export function selectVariants(U: AnyUnion, names: readonly string[], keep: boolean): AnyUnion {
  const tags = selectMembers(U.tags, names, keep);
  return U["~derive"](
    Object.fromEntries(Object.entries(U.variants).filter(([name]) => tags.is(name))),
    tags,
  );
}

/**
 * Creates a union with additional variants. If a variant already exists, the new fields are merged
 * into it.
 */
export function addVariants(U: AnyUnion, added: Variants, tags?: AnyEnum): AnyUnion {
  checkNotDefined(added);
  const merged = Object.entries(added).map(([name, fields]) => [
    name,
    U.tags.is(name) ? { ...U.variants[name], ...fields } : fields,
  ]);
  const fresh = Object.keys(added).filter((name) => !U.tags.is(name));
  return U["~derive"](
    { ...U.variants, ...Object.fromEntries(merged) },
    tags ?? addMembers(U.tags, fresh),
  );
}
