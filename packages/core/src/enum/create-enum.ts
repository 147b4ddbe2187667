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
  const [owners, casts, dumps, loads] = buildTables(members, accept);
  const normalized = normalize && normalizedLookup(casts, normalize);
  const near = normalizedLookup(casts, roughly);

  const is = (input: unknown): input is string =>
    isText(input) && owners.get(input)?.name === input;

  // Everything but an exact spelling, kept apart so that `cast` stays small enough to inline.
  const castSlowly = (input: unknown): string | undefined => {
    // Symbols stay out of the tables: a registered symbol is never freed.
    const key = typeof input === "symbol" && accept !== "value" && Symbol.keyFor(input);
    if (is(key)) return key;
    if (!(normalize || fallback) || isBlank(input)) return;
    try {
      const name = normalized?.(input) ?? fallback?.(input);
      if (is(name)) return name;
    } catch {
      // Casting never throws, so input that breaks the user's function is refused.
    }
  };
  const cast = (input: unknown): string | undefined => casts.get(input) ?? castSlowly(input);
  const find = (input: unknown): string | undefined => (is(input) ? input : cast(input));

  const issueOf: AnyEnum["~issue"] = (received, message = options.message) => {
    const name = near(received);
    const guess = accept === "value" ? dumps.get(name) : name;
    return enumIssue(received, names, choicesOf(self), options.name, guess, message);
  };
  const fail = (issue: Issue): never => {
    throw new EnumError([issue]);
  };
  const parse = (input: unknown): string => cast(input) ?? fail(issueOf(input));

  const self: AnyEnum = Object.freeze({
    names,
    values,
    members,
    enum: Object.freeze(Object.fromEntries(names.map((name) => [name, name]))),
    // The maps are keyed by `unknown` for look-ups, but hold only strings and numbers.
    spellings: Object.freeze([...casts.keys()] as Value[]),
    options: Object.freeze({ ...options }),
    member: (name) =>
      (is(name) && owners.get(name)) || fail(enumIssue(name, names, names, options.name)),
    is,
    cast,
    parse,
    safeParse(input) {
      const data = cast(input);
      return data ? { success: true, data } : { success: false, issues: [issueOf(input)] };
    },
    dump: (input) => dumps.get(input) ?? self.dump(parse(input)),
    load: (stored) =>
      loads.get(stored) ??
      loads.get(typeof stored === "bigint" && Number(stored)) ??
      // Without the custom message: that is for people, and this is about stored data.
      fail(enumIssue(stored, names, values, options.name)),
    equals: (a, b) => find(a) === (find(b) ?? false),
    "~issue": issueOf,
    "~standard": Object.freeze({
      version: 1,
      vendor: "polyenum",
      validate(input) {
        const value = cast(input);
        return value ? { value } : { issues: [issueOf(input)] };
      },
      jsonSchema: {
        input: (given) => enumJsonSchema(self, "input", given?.target),
        output: (given) => enumJsonSchema(self, "output", given?.target),
      },
    } satisfies AnyEnum["~standard"]),
  } satisfies AnyEnum);
  return self;
}
