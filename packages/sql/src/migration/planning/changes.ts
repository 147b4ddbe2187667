import { literal } from "../../quote.ts";
import { MigrationError } from "../base/error.ts";
import type { Hints } from "../base/options.ts";

/** How the labels in the database become the declared ones. */
export interface Changes {
  /** Each label that stays, with what it is called afterwards, in the database's order. */
  readonly kept: ReadonlyMap<string, string>;
  /** Each label that goes, with the label that its rows get, if there is a hint. */
  readonly removed: ReadonlyMap<string, string | undefined>;
}

const quoted = JSON.stringify;

const isCycle = (renames: Map<string, string>, start: string): boolean => {
  let at = renames.get(start);
  for (let step = 0; step < renames.size && at !== undefined && at !== start; step++)
    at = renames.get(at);
  return at === start;
};

/**
 * Hints describe one step. If one looks applied and another would move its result on, the label may
 * be from before that step or from after it. That matters where its rows have somewhere else to go.
 */
function refuseHalfApplied(
  renames: Map<string, string>,
  rename: Hints,
  hasOtherFate: (label: string) => boolean,
): void {
  for (const [earlier, label] of Object.entries(rename)) {
    if (renames.has(earlier) || !renames.has(label) || !hasOtherFate(label)) continue;
    throw new MigrationError(
      `The rename hints are ambiguous: ${quoted(label)} may be what ${quoted(earlier)} already became, or may have yet to become ${quoted(renames.get(label))}. Delete the hints that were applied`,
    );
  }
}

/** The rename hints that have yet to be applied. */
function pendingRenames(
  live: Set<string>,
  wanted: Set<string>,
  rename: Hints,
  replace: Map<string, string>,
  remove: boolean,
): Map<string, string> {
  const renames = new Map(
    Object.entries(rename).filter(([from, to]) => live.has(from) && from !== to),
  );
  // With the declared labels in place, only a swap can still be pending, and one cannot tell if it is.
  if (live.size === wanted.size && [...live].every((label) => wanted.has(label))) {
    return new Map([...renames].filter(([from]) => isCycle(renames, from)));
  }
  // A hint whose target stays where it is was applied before. That may settle others in its chain.
  for (let size = -1; size !== renames.size; ) {
    size = renames.size;
    for (const [from, to] of renames) {
      if (!live.has(to) || renames.has(to)) continue;
      // Where labels are never removed, an older release may have added the old name again.
      const stays = wanted.has(from) || (!remove && !replace.has(to));
      if (stays === replace.has(to)) {
        throw new MigrationError(
          stays
            ? `Cannot tell whether ${quoted(from)} was already renamed to ${quoted(to)}: do this in two migrations`
            : `Cannot rename ${quoted(from)} to ${quoted(to)}, which exists: to merge them, use a replace hint`,
        );
      }
      if (stays) renames.delete(from);
    }
  }
  refuseHalfApplied(renames, rename, (label) => wanted.has(label) || replace.has(label));
  return renames;
}

/** Works out the changes. A rename comes only from a hint, and all hints apply at once. */
export function changesOf(
  live: readonly string[],
  labels: readonly string[],
  rename: Hints = {},
  replace: Hints = {},
  remove = true,
): Changes {
  const wanted = new Set(labels);
  const replacements = new Map(Object.entries(replace));
  const renames = pendingRenames(new Set(live), wanted, rename, replacements, remove);
  const targets = new Set(renames.values());
  if (targets.size < renames.size) {
    throw new MigrationError(
      "Two labels are renamed to the same one: to merge them, use a replace hint",
    );
  }

  const kept = new Map<string, string>();
  const removed = new Map<string, string | undefined>();
  for (const label of live) {
    const stays = renames.has(label) || (wanted.has(label) && !targets.has(label));
    if (!stays && !remove) {
      if (targets.has(label)) {
        throw new MigrationError(
          `Another label is renamed to ${quoted(label)}, which exists, and remove is false`,
        );
      }
      kept.set(label, label);
      continue;
    }
    const to = stays ? (renames.get(label) ?? label) : replacements.get(label);
    if (to !== undefined && !wanted.has(to)) {
      throw new MigrationError(
        `The hint for ${quoted(label)} names ${quoted(to)}, which is not one of the enum's labels`,
      );
    }
    if (stays && to !== undefined) kept.set(label, to);
    else removed.set(label, to);
  }
  return { kept, removed };
}

/** Whether `ADD VALUE` and `RENAME VALUE` suffice: nothing is removed or reordered. */
export function fitsInPlace({ kept, removed }: Changes, labels: readonly string[]): boolean {
  const staying = new Set(kept.values());
  const declared = labels.filter((label) => staying.has(label));
  return removed.size === 0 && [...staying].every((label, index) => label === declared[index]);
}

/** The labels that stay, in the database's order, with each new one where `addLabels` puts it. */
export function withAdditions({ kept }: Changes, labels: readonly string[]): string[] {
  const merged = [...kept.values()];
  labels.forEach((label, index) => {
    if (merged.includes(label)) return;
    const after = labels[index - 1];
    merged.splice(after === undefined ? 0 : merged.indexOf(after) + 1, 0, label);
  });
  return merged;
}

/** A source of labels that are none of these. */
export function spareLabels(taken: readonly string[]): () => string {
  let count = 0;
  return () => {
    while (taken.includes(`polyenum_${++count}`));
    return `polyenum_${count}`;
  };
}

/** Renames labels as if all at once: one whose new name is still in use steps aside first. */
export function renameLabels(
  type: string,
  names: ReadonlyMap<string, string>,
  spare: () => string,
): string[] {
  const step = (from: string, to: string): string =>
    `ALTER TYPE ${type} RENAME VALUE ${literal(from)} TO ${literal(to)};`;
  const first: string[] = [];
  const second: string[] = [];
  for (const [from, to] of names) {
    if (from === to) continue;
    const via = names.has(to) ? spare() : to;
    first.push(step(from, via));
    if (via !== to) second.push(step(via, to));
  }
  return [...first, ...second];
}

/** Adds the labels that are not among `existing`, each at its declared position. */
export function addLabels(
  type: string,
  existing: readonly string[],
  labels: readonly string[],
): string[] {
  const present = new Set(existing);
  return labels.flatMap((label, index) => {
    if (present.has(label)) return [];
    const [after, before] = [labels[index - 1], existing[0]];
    const place =
      after !== undefined
        ? ` AFTER ${literal(after)}`
        : before !== undefined
          ? ` BEFORE ${literal(before)}`
          : "";
    return `ALTER TYPE ${type} ADD VALUE ${literal(label)}${place};`;
  });
}
