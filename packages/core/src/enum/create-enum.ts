import { EnumError, type Issue } from "../base/issue.ts";
import { isBlank, show, type Value } from "../base/text.ts";
import { listedBlankTest } from "./blanks.ts";
import { type Cast, createCast } from "./cast.ts";
import { enumIssue, expecting, reworded, roughly } from "./enum-issue.ts";
import { enumJsonSchema } from "./json-schema.ts";
import { normalizedLookup } from "./normalized.ts";
import { badDefinition, readMembers } from "./read-members.ts";
import { createDump, createLoad } from "./storage.ts";
import { buildCasts } from "./tables.ts";
import type { AnyEnum, Definition, Lineage, Member, NonEmpty, Settings } from "./types.ts";
import { choicesOf, listedInputs } from "./wire.ts";

// The assertion is safe, because `readMembers` throws if a definition has no members.
const frozen = <T>(items: readonly T[]): NonEmpty<T> => Object.freeze(items) as NonEmpty<T>;

function fail(issue: Issue): never {
  throw new EnumError([issue]);
}

/**
 * Builds an enum object from a definition. The result is typed only as `AnyEnum`, and callers such
 * as `defineEnum` and `pick` give it a precise type.
 */
export function createEnum(
  definition: Definition,
  options: Settings = {},
  lineage: Lineage = { synonyms: new Map() },
): AnyEnum {
  const members = frozen(readMembers(definition, options));
  const names = frozen(members.map((member) => member.name));
  const values = frozen(members.map((member) => member.value));
  const byName = new Map<unknown, Member>(members.map((member) => [member.name, member]));
  const casts = buildCasts(members, options);
  const near = normalizedLookup(casts, roughly);
  const { synonyms, family = casts } = lineage;
  // The keys of `casts` are typed as `unknown` so that any input can be looked up, but they are all
  // strings and numbers.
  const spellings = frozen([...casts.keys()] as Value[]);
  // Both functions check whether the `blank` option lists an input. They differ only with
  // `normalize: loose`, where `isNearBlank` also ignores some punctuation, so "NA" matches the
  // blank "N.A.". Casting uses the stricter `isListedBlank`, so that a member named "NA" still
  // casts. `isNearBlank` only decides whether refused input is reported as missing.
  const isListedBlank = listedBlankTest(options, normalizedLookup);
  const isNearBlank = listedBlankTest(options);
  const isMissing = (input: unknown): boolean => isBlank(input) || isListedBlank(input);
  for (const spelling of spellings.filter(isListedBlank)) {
    badDefinition(`${show(spelling)} is blank and a spelling: omit its member first`);
  }

  const is = (input: unknown): input is string => byName.has(input);
  const nameOf: Cast = (input) => (is(input) ? input : synonyms.get(input));
  const cast = createCast(casts, family, options, nameOf, isMissing);
  const find: Cast = (input) => nameOf(input) ?? cast(input);

  const issueOf: AnyEnum["~issue"] = (received, message = options.message) => {
    const choices = choicesOf(self);
    const blank = isBlank(received) || isNearBlank(received);
    const guess = blank ? undefined : byName.get(near(received));
    const advice = guess ? `did you mean ${show(choices[guess.index])}?` : expecting(choices);
    return reworded(enumIssue(received, names, advice, options.name, blank), message);
  };
  // Throws the error for the `member` and `load` methods. Their failures are mistakes in code or in
  // stored data, so the error ignores the `message` option, which is meant for the app's users.
  const refuse = (received: unknown, choices: readonly Value[]): never =>
    fail(enumIssue(received, names, expecting(choices), options.name));

  const parse = (input: unknown): string => cast(input) ?? fail(issueOf(input));
  const member = (name: string): Member => byName.get(nameOf(name)) ?? refuse(name, names);

  const self: AnyEnum = Object.freeze({
    names,
    values,
    members,
    enum: Object.freeze(Object.fromEntries([...names.map((name) => [name, name]), ...synonyms])),
    spellings,
    options: Object.freeze({ ...options }),
    member,
    is,
    cast,
    parse,
    safeParse(input) {
      const data = cast(input);
      return data ? { success: true, data } : { success: false, issues: [issueOf(input)] };
    },
    dump: createDump(casts, (input) => member(find(input) ?? parse(input))),
    load: createLoad(members, (stored) => refuse(stored, values)),
    equals(a, b) {
      const name = find(a);
      return name !== undefined && name === find(b);
    },
    "~issue": issueOf,
    "~lineage": lineage,
    "~standard": {
      version: 1,
      vendor: "polyenum",
      validate(input) {
        const value = cast(input);
        return value ? { value } : { issues: [issueOf(input)] };
      },
      jsonSchema: {
        input: ({ target }) => enumJsonSchema(self, listedInputs(self, target), target),
        output: ({ target }) => enumJsonSchema(self, names, target),
      },
    },
  } satisfies AnyEnum);
  return self;
}
