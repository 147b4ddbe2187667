import { isText, type Value } from "../base/text.ts";
import type { Casts } from "./tables.ts";
import type { Member } from "./types.ts";

// An enum's `dump` method turns a name into its stored value, and `load` does the reverse. Each
// method has its own `Map`, so that a typical call costs a single lookup.

/** Creates an enum's `dump` method. `memberFor` must return the member for an input, or throw. */
export function createDump(
  casts: Casts,
  memberFor: (input: unknown) => Member,
): (input: unknown) => Value {
  // The cache is filled as spellings are used, because most spellings are never passed to `dump`.
  const values = new Map<unknown, Value>();

  function dumpSlowly(input: unknown): Value {
    const { name, value } = memberFor(input);
    if (input === name || casts.has(input)) values.set(input, value);
    return value;
  }

  return (input) => values.get(input) ?? dumpSlowly(input);
}

/**
 * Creates an enum's `load` method. `refuse` must throw, and is called for input that is no member's
 * value.
 */
export function createLoad(
  members: readonly Member[],
  refuse: (stored: unknown) => never,
): (stored: unknown) => string {
  const names = new Map<unknown, string>(members.map(({ name, value }) => [value, name]));

  // Database drivers often return a 64-bit integer column as a bigint or as a string of digits.
  function loadSlowly(stored: unknown): string {
    const isDigits = isText(stored) && `${Number(stored)}` === stored;
    const name = isDigits || typeof stored === "bigint" ? names.get(Number(stored)) : undefined;
    return name ?? refuse(stored);
  }

  return (stored) => names.get(stored) ?? loadSlowly(stored);
}
