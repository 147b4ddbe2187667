// The Postgres settings that a migration uses while it reads the database. `PINNED` and
// `READING_ROWS` are also written into plans, so even reordering their keys changes the generated
// SQL.

/** The values of some Postgres settings, keyed by the name of the setting. */
export type Settings = Readonly<Record<string, string>>;

/** Stops Postgres from doubling each backslash when it prints a string literal. */
export const STANDARD_STRINGS: Settings = { standard_conforming_strings: "on" };
/** Turns off JIT compilation, which would take far longer than running a migration's queries. */
export const NO_JIT: Settings = { jit: "off" };
// Makes Postgres print a floating-point number with all of its digits.
const EXACT_FLOATS: Settings = { extra_float_digits: "3" };
// Makes a query fail if a row-level security policy would hide rows from it, so that a count of
// rows is never too low.
const NO_HIDDEN_ROWS: Settings = { row_security: "off" };

/**
 * The Postgres settings for reading a database object's definition and running it again. With them,
 * the SQL that Postgres prints for an object, such as a view, recreates exactly the same object.
 */
export const PINNED: Settings = {
  // These two make Postgres print every name with its schema, and always quote it the same way.
  search_path: "pg_catalog, pg_temp",
  quote_all_identifiers: "off",
  // These make Postgres print every constant exactly, and read it back with the same meaning.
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
  // An index whose definition names no tablespace must be recreated in the database's default
  // tablespace, and not in one that the session has chosen.
  default_tablespace: "",
  // Function bodies are not checked, because a body may mention an object that is created after the
  // function, or rely on its caller's search path.
  check_function_bodies: "off",
  ...NO_JIT,
};

/**
 * The Postgres settings for planning to recreate an enum type. That planning reads definitions,
 * which needs `PINNED`, and also counts rows, so no policy may hide any.
 */
export const PLANNING_REBUILD: Settings = { ...PINNED, ...NO_HIDDEN_ROWS };

/**
 * The settings for reading tables and their rows. Unlike `PINNED`, they keep the session's time
 * zone and similar settings, which could change the result of a user's expression, such as a CHECK.
 */
export const READING_ROWS: Settings = {
  // These settings make Postgres print each name with its schema, and each constant in a form that
  // reads back as the same value.
  search_path: "pg_catalog",
  ...STANDARD_STRINGS,
  DateStyle: "ISO",
  ...EXACT_FLOATS,
  ...NO_HIDDEN_ROWS,
  ...NO_JIT,
};
