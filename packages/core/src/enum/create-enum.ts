import { EnumError, type Issue } from "../issue.ts";
import { isBlank, isText } from "../text.ts";
import { enumIssue, roughly } from "./enum-issue.ts";
import { normalizedLookup } from "./normalized.ts";
import { readMembers } from "./read-members.ts";
import { buildTables } from "./tables.ts";
import type { AnyEnum, Definition, EnumOptions, Value } from "./types.ts";
import { choicesOf, enumJsonSchema } from "./wire.ts";

/** Builds the enum object. `defineEnum` and the derived enums give it its precise type. */
export function createEnum(
  definition: Definition,
  options: EnumOptions & { readonly startAt?: number | undefined } = {},
): AnyEnum {
  const { accept, normalize, fallback } = options;
  const members = Object.freeze(readMembers(definition, options.startAt));
  const names = Object.freeze(members.map((member) => member.name));
  const values = Object.freeze(members.map((member) => member.value));
  const [byName, casts] = buildTables(members, accept);
  const normalized = normalize && normalizedLookup(casts, normalize);
  const near = normalizedLookup(casts, roughly);

  const is = (input: unknown): input is string => byName.has(input);

  // Everything but an exact spelling, kept apart so that `cast` stays small enough to inline.
  const castSlowly = (input: unknown): string | undefined => {
    // Symbols stay out of the tables: a registered symbol is never freed.
    const key = typeof input === "symbol" && accept !== "value" && Symbol.keyFor(input);
    if (is(key)) return key;
    if (isBlank(input)) return;
    try {
      const name = normalized?.(input) ?? fallback?.(input);
      if (is(name)) return name;
    } catch {
      // Casting never throws, so input that breaks the user's function is refused.
    }
  };
  const forgiving = normalize ?? fallback;
  const cast = (input: unknown): string | undefined =>
    casts.get(input) ?? (forgiving || typeof input === "symbol" ? castSlowly(input) : undefined);
  const find = (input: unknown): string | undefined => (is(input) ? input : cast(input));

  const issueOf: AnyEnum["~issue"] = (received, message = options.message) => {
    const name = near(received);
    const guess = accept === "value" ? byName.get(name)?.value : name;
    return enumIssue(received, names, choicesOf(self), options.name, guess, message);
  };
  const fail = (issue: Issue): never => {
    throw new EnumError([issue]);
  };
  const parse = (input: unknown): string => cast(input) ?? fail(issueOf(input));

  // A table for each operation makes a hit one look-up. This one is as large as `casts`, so it is
  // filled on first use. The names go in last, which puts them first in their buckets.
  const dumps = new Map<unknown, Value>();
  const dumpSlowly = (input: unknown): Value => {
    if (!dumps.size) {
      for (const [key, name] of casts) if (key !== name) dumps.set(key, self.member(name).value);
      for (const { name, value } of members) dumps.set(name, value);
    }
    return self.member(find(input) ?? parse(input)).value;
  };

  const loads = new Map<unknown, string>(members.map(({ name, value }) => [value, name]));
  const loadSlowly = (stored: unknown): string => {
    // Drivers return a wide integer as a bigint or as its digits.
    const isInteger = typeof stored === "bigint" || (isText(stored) && `${+stored}` === stored);
    return (
      loads.get(isInteger && Number(stored)) ??
      // Without the custom message: that is for people, and this is about stored data.
      fail(enumIssue(stored, names, values, options.name))
    );
  };

  const self: AnyEnum = Object.freeze({
    names,
    values,
    members,
    enum: Object.freeze(Object.fromEntries(names.map((name) => [name, name]))),
    // The maps are keyed by `unknown` for look-ups, but hold only strings and numbers.
    spellings: Object.freeze([...casts.keys()] as Value[]),
    options: Object.freeze({ ...options }),
    member: (name) => byName.get(name) ?? fail(enumIssue(name, names, names, options.name)),
    is,
    cast,
    parse,
    safeParse(input) {
      const data = cast(input);
      return data ? { success: true, data } : { success: false, issues: [issueOf(input)] };
    },
    dump: (input) => dumps.get(input) ?? dumpSlowly(input),
    load: (stored) => loads.get(stored) ?? loadSlowly(stored),
    equals: (a, b) => find(a) === (find(b) ?? false),
    "~issue": issueOf,
    "~standard": {
      version: 1,
      vendor: "polyenum",
      validate(input) {
        const value = cast(input);
        return value ? { value } : { issues: [issueOf(input)] };
      },
      jsonSchema: {
        input: (given) => enumJsonSchema(self, "input", given.target),
        output: (given) => enumJsonSchema(self, "output", given.target),
      },
    },
  } satisfies AnyEnum);
  return self;
}
