import { is, SQL, sql } from "drizzle-orm";
import { parse as parseArray } from "postgres-array";
import { arrayText, type Dialect, literal, mapItems } from "../quote.ts";
import type { Storage } from "../storage.ts";
import { requireSupportedDrizzle } from "./version.ts";

/** The parts of Drizzle's column builders that are changed here. `build` is not in their types. */
interface Builder {
  build(table: unknown): object;
  default(value: unknown): Builder;
  array?(size?: number): Builder;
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

/**
 * Makes a column builder's columns, defaults and arrays go through a storage. `customType` alone
 * would not do: drizzle-kit would write a default as the name, and would not see a native enum.
 */
export function adapt(builder: object, kind: ColumnKind, storage: Storage = kind.item): never {
  requireSupportedDrizzle();
  if (!isBuilder(builder)) throw new TypeError("Expected one of Drizzle's column builders");
  const { dialect, item, names } = kind;
  const { build, default: setDefault, array } = builder;
  const write = (input: unknown): unknown => (input === null ? null : storage.dump(input));
  const asSql = (value: unknown): SQL | null =>
    is(value, SQL) || value === null ? value : sql.raw(literal(storage.dump(value), dialect));

  builder.build = (table) =>
    Object.assign(build.call(builder, table), {
      mapToDriverValue: write,
      mapFromDriverValue: storage.load,
      // What drizzle-zod and its kin read. drizzle-kit reads the labels from the type, not from here.
      ...(storage === item && { enumValues: [...names] }),
    });
  builder.default = (value) => setDefault.call(builder, asSql(value));
  if (array) builder.array = (size) => adapt(array.call(builder, size), kind, arrayStorage(item));
  // The exports state the precise type.
  return builder as never;
}
