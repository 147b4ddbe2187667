import { literal } from "../../quote.ts";
import { MigrationError } from "../base/error.ts";
import type { Hints } from "../base/options.ts";

/** What a migration does to each label that the database has now. New labels are not listed. */
export interface Changes {
  /**
   * Maps each label that stays to its text after the migration, which differs only if the label is
   * renamed. The keys are in the database's order.
   */
  readonly kept: ReadonlyMap<string, string>;
  /** Maps each removed label to its replacement, or to undefined if it has no `replace` hint. */
  readonly removed: ReadonlyMap<string, string | undefined>;
}

const quoted = JSON.stringify;

/** Checks whether the renames lead from `start` back to `start`, as they do in a swap. */
const isCycle = (renames: Map<string, string>, start: string): boolean => {
  let at = renames.get(start);
  for (let step = 0; step < renames.size && at !== undefined && at !== start; step++)
    at = renames.get(at);
  return at === start;
};

/**
 * Throws if a chain of rename hints may be half applied. Take `{ a: "b", b: "c" }` and a database
 * that has "b" but no "a". That "b" may be the renamed "a", or the original "b" that must still
 * become "c". It throws only if `hasOtherFate("b")` is true, which means that the enum still
 * declares "b", or that "b" has a `replace` hint.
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

/**
 * Returns the rename hints that have not been applied yet. `live` holds the labels in the database,
 * and `wanted` holds the enum's labels. Throws if the hints are ambiguous, or if they would merge
 * two labels.
 */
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
  // If the database already has exactly the enum's labels, only a swap such as `{ a: "b", b: "a" }`
  // can be pending. Nothing shows whether a swap was applied, so it always counts as pending.
  if (live.size === wanted.size && [...live].every((label) => wanted.has(label))) {
    return new Map([...renames].filter(([from]) => isCycle(renames, from)));
  }
  // Take the hint `{ a: "b" }` and a database that has both labels. The hint counts as already
  // applied if "a" is meant to stay, and "b" is not being renamed or replaced. Dropping that hint
  // can show that another was applied too, so the loop repeats until it drops no more.
  for (let size = -1; size !== renames.size; ) {
    size = renames.size;
    for (const [from, to] of renames) {
      if (!live.has(to) || renames.has(to)) continue;
      // With `remove: false`, the old label may exist even after the rename. A server that still
      // runs the app's previous release may have added it back.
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

/**
 * Works out which of the database's labels (`live`) are kept, renamed or removed to arrive at the
 * enum's `labels`. A rename is never guessed, but comes only from a hint. All hints apply at once,
 * so two labels can swap names.
 */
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

/** Checks whether `ADD VALUE` and `RENAME VALUE` are enough: no label is removed or reordered. */
export function fitsInPlace({ kept, removed }: Changes, labels: readonly string[]): boolean {
  const staying = new Set(kept.values());
  const declared = labels.filter((label) => staying.has(label));
  return removed.size === 0 && [...staying].every((label, index) => label === declared[index]);
}

/**
 * Returns the labels that the type has after a migration that neither removes nor reorders any. The
 * kept labels stay in the database's order, and each new label goes where `addLabels` puts it.
 */
export function withAdditions({ kept }: Changes, labels: readonly string[]): string[] {
  const merged = [...kept.values()];
  labels.forEach((label, index) => {
    if (merged.includes(label)) return;
    const after = labels[index - 1];
    merged.splice(after === undefined ? 0 : merged.indexOf(after) + 1, 0, label);
  });
  return merged;
}

/**
 * Returns a function that makes a new temporary label on each call, such as "polyenum_1". It skips
 * the labels in `taken`.
 */
export function spareLabels(taken: readonly string[]): () => string {
  let count = 0;
  return () => {
    while (taken.includes(`polyenum_${++count}`));
    return `polyenum_${count}`;
  };
}

/**
 * Returns the statements that rename labels as if all at once. `names` maps each old label to its
 * new text. If that text is also an old label, as in a swap, the rename goes by way of a temporary
 * label from `spare`.
 */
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

/**
 * Returns an `ADD VALUE` statement for each label that is not in `existing`. Each new label goes
 * right after the one that precedes it in `labels`, or first if none does.
 */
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
