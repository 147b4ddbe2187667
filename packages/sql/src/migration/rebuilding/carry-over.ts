// A rebuild "carries over" the objects that depend on an enum type, such as views and indexes: it
// drops them, replaces the type, and recreates them. This file puts those statements in a working
// order, and writes the new labels into them.

import { type Carried, type CarriedType, readCarried } from "../catalogue/definitions.ts";
import { type Dependent, KINDS } from "../catalogue/dependents.ts";
import type { Query } from "../clients/query.ts";
import type { Changes } from "../planning/changes.ts";
import { relabel } from "../planning/relabel.ts";
import type { Snapshot } from "./snapshots.ts";
import type { Step } from "./steps.ts";

type Item = Carried & { readonly dependent: Dependent };

/**
 * The statements that lock and drop the objects which depend on the old enum type, and those that
 * recreate the objects (`make`) once the new type exists.
 */
export interface CarryOver {
  readonly locks: readonly string[];
  readonly drop: readonly string[];
  readonly make: readonly Step[];
  /** A message for each object that cannot be recreated as it was, with the reason. */
  readonly problems: readonly string[];
}

const present = (statements: readonly (string | null | undefined)[]): string[] =>
  statements.filter((statement) => statement != null);

async function readItems(query: Query, dependents: readonly Dependent[]): Promise<Item[]> {
  const items: Item[] = [];
  for (const kind of KINDS) {
    const ofKind = new Map(
      dependents.filter((found) => found.kind === kind).map((found) => [found.oid, found]),
    );
    for (const carried of await readCarried(query, kind, [...ofKind.keys()])) {
      const dependent = ofKind.get(carried.oid);
      if (dependent) items.push({ ...carried, dependent });
    }
  }
  return items;
}

/**
 * Sorts database objects into the order in which to create them: each comes after the objects that
 * it depends on. Otherwise they keep their order.
 */
function inOrder(items: readonly Item[]): Item[] {
  const waiting = new Map(items.map((item) => [item.oid, item]));
  const take = (oid: string): Item[] => {
    const item = waiting.get(oid);
    waiting.delete(oid);
    return item ? [...[...(item.needs ?? []), ...item.dependent.uses].flatMap(take), item] : [];
  };
  return items.flatMap(({ oid }) => take(oid));
}

/**
 * Returns the statements that lock the affected views and tables. They take the locks in the same
 * order as a query does, so that other sessions wait and do not deadlock. A view is locked before
 * the tables that it reads, and a table before the tables that its policies read.
 */
function locksFor(items: readonly Item[], dependents: readonly Dependent[]): string[] {
  const views = items.filter(({ lock }) => lock).reverse();
  const guarded = dependents.filter(({ kind }) => kind === "policy");
  const isReadByPolicy = ({ relation }: Dependent): boolean =>
    dependents.some(
      (column) =>
        column.kind === "column" &&
        column.relation === relation &&
        guarded.some((policy) => policy.relation !== relation && policy.uses.includes(column.oid)),
    );
  const first = guarded.filter((policy) => !isReadByPolicy(policy));
  const columns = dependents.filter(({ kind }) => kind === "column");
  const tables = new Set(
    present([...first, ...columns, ...dependents].map(({ relation }) => relation)),
  );
  for (const { dependent } of views) tables.delete(dependent.relation ?? "");
  return present([
    ...views.map(({ lock }) => lock),
    tables.size > 0 ? `LOCK TABLE ${[...tables].join(", ")} IN ACCESS EXCLUSIVE MODE;` : null,
  ]);
}

/**
 * Returns the statements that lock, drop and recreate the objects which depend on the enum type,
 * along with any reasons why an object cannot be recreated.
 */
export async function carryOver(
  query: Query,
  dependents: readonly Dependent[],
  type: CarriedType,
  { kept, removed }: Changes,
): Promise<CarryOver> {
  const items = inOrder(await readItems(query, dependents));
  const problems: string[] = [];
  const make: Step[] = [];

  for (const [index, { create, problem, dependent }] of items.entries()) {
    const { kind, description, operatorSchemas } = dependent;
    if (problem) problems.push(`${description} ${problem}`);
    if (create !== null) {
      const { sql } = relabel(create, type.written, (label) => {
        // In a column's default, a removed label follows its `replace` hint, if it has one.
        // Anywhere else, such as in a CHECK, a replacement would change the meaning. So a removed
        // label there is reported as a problem.
        const to = kept.get(label) ?? (kind === "default" ? removed.get(label) : undefined);
        if (to === undefined) {
          const advice = kind === "default" ? ", which a replace hint would change" : "";
          problems.push(`${description} names the removed label ${JSON.stringify(label)}${advice}`);
        }
        return to ?? label;
      });
      const readsRows = kind === "index" || kind === "constraint";
      make.push({ statement: sql, operatorSchemas, readsRows });
    }
    const isOfKind = (item: Item): boolean => item.dependent.kind === kind;
    if (items.some((item, at) => at > index && isOfKind(item))) continue;
    for (const item of items.filter(isOfKind)) {
      const restore = present([...item.restore, ...item.dependent.extensions]);
      make.push(...restore.map((statement) => ({ statement })));
    }
  }
  const drop = present(items.map((item) => item.drop)).reverse();
  return { locks: locksFor(items, dependents), drop, make, problems };
}

/**
 * Returns the snapshot that an object should have after the rebuild, by writing the new labels into
 * its definition.
 */
export function relabelSnapshot(
  snapshot: Snapshot,
  type: CarriedType,
  { kept, removed }: Changes,
): Snapshot {
  const map = (label: string): string => kept.get(label) ?? removed.get(label) ?? label;
  return { ...snapshot, definition: relabel(snapshot.definition, type.written, map).sql };
}
