// Patches Drizzle's column builders so that their columns convert between names and stored values.
// A `Storage` is the pair of functions, `dump` and `load`, that does the converting.
import { is, SQL, sql } from "drizzle-orm";
import { parse as parseArray } from "postgres-array";
import { arrayText, type Dialect, literal, mapItems } from "../quote.ts";
import type { Storage } from "../storage.ts";
import { isDrizzle0, requireSupportedDrizzle } from "./version.ts";

/** The methods of a Drizzle column builder that `adapt` replaces. Drizzle's types omit `build`. */
interface Builder {
  build(table: unknown): BuiltColumn;
  default(value: unknown): Builder;
  array?(shape?: unknown): Builder;
}

/**
 * A column that a Drizzle builder has built. Only Drizzle 1.0's Postgres columns have `toBuilder`,
 * which `adaptColumn` wraps.
 */
interface BuiltColumn {
  toBuilder?(overrides?: { readonly default?: unknown }): Builder;
}

const isBuilder = (column: object): column is Builder => "build" in column && "default" in column;

/**
 * Describes the enum that a Drizzle column holds. `item` converts a single member between its name
 * and what is stored, even if the column holds an array of members.
 */
export interface ColumnKind {
  readonly dialect: Dialect;
  readonly item: Storage;
  readonly names: readonly string[];
}

// Returns a `dump` and `load` for a whole Postgres array, which apply `item` to each element. The
// array's text is parsed here, because Drizzle's own parser drops the backslashes in a label.
const arrayStorage = (item: Storage): Storage => ({
  dump(input) {
    if (!Array.isArray(input)) throw new TypeError("An enum array column takes an array");
    return arrayText(input.map((inner) => mapItems(inner, item.dump)));
  },
  load: (stored) => mapItems(typeof stored === "string" ? parseArray(stored) : stored, item.load),
});

/**
 * Converts a column's default from a member's name to SQL for what is stored. Otherwise drizzle-kit
 * would write the name into the table's definition. SQL and null are returned unchanged.
 */
const defaultFor = (value: unknown, { dialect }: ColumnKind, storage: Storage): SQL | null =>
  is(value, SQL) || value === null ? value : sql.raw(literal(storage.dump(value), dialect));

/**
 * Patches a Drizzle column so that it writes through `storage.dump` and reads through
 * `storage.load`. A builder that the column's `toBuilder` returns is patched too.
 */
function adaptColumn(column: BuiltColumn, kind: ColumnKind, storage: Storage): BuiltColumn {
  const isArray = storage !== kind.item;
  // drizzle-zod and similar packages build validators from `enumValues`, so it must hold the
  // members' names. drizzle-kit is not affected, because it reads the labels from the enum type and
  // not from the column.
  const enumValues = [...kind.names];
  Object.assign(column, {
    mapToDriverValue: (input: unknown) => (input === null ? null : storage.dump(input)),
    mapFromDriverValue: storage.load,
  });
  // In Drizzle 0.45, an array column has an inner column for its items. Only that inner column gets
  // `enumValues`.
  if (isDrizzle0()) return isArray ? column : Object.assign(column, { enumValues });

  Object.assign(column, { enumValues, dataType: "string enum" });
  // For an array column, `storage` converts the whole array. So turn off Drizzle's own conversion
  // of the array (`codec`) and of its items (`postBuild`).
  if (isArray) Object.assign(column, { codec: undefined, postBuild: () => column });
  const { toBuilder } = column;
  if (toBuilder) {
    column.toBuilder = (overrides) => {
      const stored =
        overrides?.default === undefined
          ? overrides
          : { ...overrides, default: defaultFor(overrides.default, kind, storage) };
      return adapt(toBuilder.call(column, stored), kind, storage);
    };
  }
  return column;
}

/**
 * Patches a column builder so that its columns, its defaults and its `.array()` all convert between
 * names and stored values.
 *
 * Drizzle's `customType` is not enough: drizzle-kit would write a default as the name, and would
 * not recognize a column of a Postgres enum type.
 */
export function adapt(builder: object, kind: ColumnKind, initial: Storage = kind.item): never {
  requireSupportedDrizzle();
  if (!isBuilder(builder)) throw new TypeError("Expected one of Drizzle's column builders");
  const { build, default: setDefault, array } = builder;
  let storage = initial;

  builder.build = (table) => adaptColumn(build.call(builder, table), kind, storage);
  builder.default = (value) => setDefault.call(builder, defaultFor(value, kind, storage));
  if (array) {
    builder.array = (shape) => {
      const result = array.call(builder, shape);
      // Drizzle 0.45 returns a new builder for the array, while 1.0 changes and returns this
      // builder.
      if (result !== builder) return adapt(result, kind, arrayStorage(kind.item));
      storage = arrayStorage(kind.item);
      return builder;
    };
  }
  // `never` fits any type, so each public function can declare its own precise return type.
  return builder as never;
}
