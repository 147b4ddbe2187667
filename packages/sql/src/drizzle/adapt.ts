import { is, SQL, sql } from "drizzle-orm";
import { parse as parseArray } from "postgres-array";
import { arrayText, type Dialect, literal, mapItems } from "../quote.ts";
import type { Storage } from "../storage.ts";
import { isDrizzle0, requireSupportedDrizzle } from "./version.ts";

/** The parts of Drizzle's column builders that are changed here. `build` is not in their types. */
interface Builder {
  build(table: unknown): BuiltColumn;
  default(value: unknown): Builder;
  array?(shape?: unknown): Builder;
}

/** The part of a built column that is wrapped here. Only Drizzle 1.0's Postgres columns have it. */
interface BuiltColumn {
  toBuilder?(overrides?: { readonly default?: unknown }): Builder;
}

const isBuilder = (column: object): column is Builder => "build" in column && "default" in column;

/** What a column holds, alone or as the items of an array. */
export interface ColumnKind {
  readonly dialect: Dialect;
  readonly item: Storage;
  readonly names: readonly string[];
}

// Drizzle's own array parser drops the backslashes in a label.
const arrayStorage = (item: Storage): Storage => ({
  dump(input) {
    if (!Array.isArray(input)) throw new TypeError("An enum array column takes an array");
    return arrayText(input.map((inner) => mapItems(inner, item.dump)));
  },
  load: (stored) => mapItems(typeof stored === "string" ? parseArray(stored) : stored, item.load),
});

/** Returns a default as SQL, because drizzle-kit would write any other default as the name. */
const defaultFor = (value: unknown, { dialect }: ColumnKind, storage: Storage): SQL | null =>
  is(value, SQL) || value === null ? value : sql.raw(literal(storage.dump(value), dialect));

/** Makes a built column, and any builder that is made from it, go through a storage. */
function adaptColumn(column: BuiltColumn, kind: ColumnKind, storage: Storage): BuiltColumn {
  const isArray = storage !== kind.item;
  // drizzle-zod and its kin read `enumValues`. drizzle-kit reads the labels from the type instead.
  const enumValues = [...kind.names];
  Object.assign(column, {
    mapToDriverValue: (input: unknown) => (input === null ? null : storage.dump(input)),
    mapFromDriverValue: storage.load,
  });
  // In Drizzle 0.45, an array column has a second column for its items, which gets the names.
  if (isDrizzle0()) return isArray ? column : Object.assign(column, { enumValues });

  Object.assign(column, { enumValues, dataType: "string enum" });
  // The storage converts the whole array, so Drizzle must not map its items or encode it again.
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
 * Makes a column builder's columns, defaults and arrays go through a storage. `customType` alone
 * would not do: drizzle-kit would write a default as the name, and would not see a native enum.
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
      // Drizzle 0.45 makes a new builder for the array, and 1.0 changes this builder.
      if (result !== builder) return adapt(result, kind, arrayStorage(kind.item));
      storage = arrayStorage(kind.item);
      return builder;
    };
  }
  // The exports state the precise type.
  return builder as never;
}
