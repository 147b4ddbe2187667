// `diffEnums` uses these checks to find breaking changes other than a removed member or a changed
// value. A change is breaking if an old client may stop working, or stored data may be misread.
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
 * Checks whether some input that cast in the old enum is now refused, or now means a different
 * member. Removing the `normalize` or `fallback` option always counts. If the new enum still has
 * such an option, its function is tested only on sample inputs.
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
 * Checks whether any input that the old enum's `blank` option lists, such as "N/A", is no longer
 * blank in the new enum.
 */
export const losesBlank = (before: AnyEnum, after: AnyEnum): boolean =>
  blanksOf(before.options).some((blank) => after.safeParse(blank).issues?.[0]?.code !== "required");

/**
 * Checks whether the new enum's schemas send something different for any member when they encode
 * it, such as `"shipped"` instead of `1`. An old client would not expect such a reply.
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
