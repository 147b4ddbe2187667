// `diffEnums` uses these checks to find breaking changes other than a removed member or a changed
// value. A change is breaking if it affects an old client or data that is already stored.
import { isText } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import type { AnyEnum } from "../enum/types.ts";
import { encodesNames } from "../enum/wire.ts";

/** A function that takes a member's name in the old enum and returns its name in the new enum. */
export type Successor = (name: string) => string;

/**
 * Returns common ways in which a person might type a spelling. The old and the new `normalize`
 * functions cannot be compared directly, so `losesInput` tries both on these samples.
 */
const variantsOf = (spelling: string): string[] => [
  spelling.toLowerCase(),
  spelling.toUpperCase(),
  ` ${spelling} `,
  spelling.replace(/[\s_-]/g, " "),
  spelling.replace(/[\s_-]/g, ""),
  spelling.replace(/[.']/g, ""),
];

/**
 * Checks whether the new enum refuses input that the old enum cast, or casts it to a different
 * member. The `normalize` and `fallback` options are tested only on sample inputs.
 */
export function losesInput(before: AnyEnum, after: AnyEnum, successorOf: Successor): boolean {
  const { normalize, fallback } = before.options;
  if ((normalize && !after.options.normalize) || (fallback && !after.options.fallback)) return true;
  // These inputs are unlikely to be spellings in either enum, so they reach the `fallback`
  // function.
  const strays = ["\u0000", Number.MIN_SAFE_INTEGER, true, false];
  const inputs = [
    ...before.spellings,
    ...blanksOf(after.options),
    ...(normalize ? before.spellings.filter(isText).flatMap(variantsOf) : []),
    ...(fallback ? strays : []),
  ];
  return inputs.some((input) => {
    const name = before.cast(input);
    return name !== undefined && after.cast(input) !== successorOf(name);
  });
}

/**
 * Checks whether an input in the old enum's `blank` option no longer counts as blank, so that the
 * new enum reports it as invalid or casts it to a member.
 */
export const losesBlank = (before: AnyEnum, after: AnyEnum): boolean =>
  blanksOf(before.options).some((blank) => after.safeParse(blank).issues?.[0]?.code !== "required");

/**
 * Checks whether schemas now encode any member differently, for example as its name instead of its
 * value. An old client would then get replies that it does not expect.
 */
export function changesEncoding(before: AnyEnum, after: AnyEnum, successorOf: Successor): boolean {
  const encode = (E: AnyEnum, name: string): unknown => (encodesNames(E) ? name : E.dump(name));
  return before.names.some((name) => encode(before, name) !== encode(after, successorOf(name)));
}

/** Checks whether the new enum uses a name, value or alias that the old enum had reserved. */
export function usesReserved(before: AnyEnum, after: AnyEnum): boolean {
  const { reserved = [] } = before.options;
  return after.members.some(({ name, value, aliases }) =>
    [name, value, ...aliases].some((spelling) => reserved.includes(spelling)),
  );
}
