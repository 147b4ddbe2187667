import { isText, type Value } from "../base/text.ts";
import type { Casts } from "./tables.ts";
import type { Member } from "./types.ts";

// `dump` and `load` have a table each, which makes a hit one look-up.

/** An enum's `dump`. `memberFor` finds the member for any input, or throws. */
export function createDump(
  casts: Casts,
  memberFor: (input: unknown) => Member,
): (input: unknown) => Value {
  // Filled as spellings are used, since most of them never are.
  const values = new Map<unknown, Value>();

  function dumpSlowly(input: unknown): Value {
    const { name, value } = memberFor(input);
    if (input === name || casts.has(input)) values.set(input, value);
    return value;
  }

  return (input) => values.get(input) ?? dumpSlowly(input);
}

/** An enum's `load`. `refuse` throws for what is no value. */
export function createLoad(
  members: readonly Member[],
  refuse: (stored: unknown) => never,
): (stored: unknown) => string {
  const names = new Map<unknown, string>(members.map(({ name, value }) => [value, name]));

  // Drivers return a wide integer as a bigint or as its digits.
  function loadSlowly(stored: unknown): string {
    const isDigits = isText(stored) && `${Number(stored)}` === stored;
    const name = isDigits || typeof stored === "bigint" ? names.get(Number(stored)) : undefined;
    return name ?? refuse(stored);
  }

  return (stored) => names.get(stored) ?? loadSlowly(stored);
}
