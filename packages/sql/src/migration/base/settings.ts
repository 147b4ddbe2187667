// Postgres's settings under which a migration reads. Plans spell out `PINNED` and `READING_ROWS`,
// so even the order of their keys shows in the generated SQL.

/** Values of Postgres's settings, by name. */
export type Settings = Readonly<Record<string, string>>;

/** With this off, Postgres writes each backslash twice. */
export const STANDARD_STRINGS: Settings = { standard_conforming_strings: "on" };
/** Compiling our one-off queries would take far longer than running them. */
export const NO_JIT: Settings = { jit: "off" };
// So that a float is written with all its digits.
const EXACT_FLOATS: Settings = { extra_float_digits: "3" };
// So that a policy which would hide rows from a count is an error.
const NO_HIDDEN_ROWS: Settings = { row_security: "off" };

/** Settings under which the text that Postgres writes for an object parses to the same object. */
export const PINNED: Settings = {
  // So that every name is written in full, and in one way.
  search_path: "pg_catalog, pg_temp",
  quote_all_identifiers: "off",
  // So that every constant is written exactly, and read as it was written.
  ...STANDARD_STRINGS,
  DateStyle: "ISO, MDY",
  IntervalStyle: "postgres",
  TimeZone: "UTC",
  ...EXACT_FLOATS,
  bytea_output: "hex",
  lc_monetary: "C",
  array_nulls: "on",
  xmloption: "content",
  transform_null_equals: "off",
  // An index that names no tablespace is in the database's own.
  default_tablespace: "",
  // A function's body may name what is made after it, or rely on its caller's search path.
  check_function_bodies: "off",
  ...NO_JIT,
};

/** For planning a rebuild, which reads definitions and also counts rows. */
export const PLANNING_REBUILD: Settings = { ...PINNED, ...NO_HIDDEN_ROWS };

/** For reading tables and their rows. It pins less, as the user's own expressions run under it. */
export const READING_ROWS: Settings = {
  // So that Postgres writes each name in full, and each constant so that it reads back the same.
  search_path: "pg_catalog",
  ...STANDARD_STRINGS,
  DateStyle: "ISO",
  ...EXACT_FLOATS,
  ...NO_HIDDEN_ROWS,
  ...NO_JIT,
};
