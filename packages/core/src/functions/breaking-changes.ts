// The changes that an old client or stored data would notice, in an enum that keeps its members.
import { isText } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import type { AnyEnum } from "../enum/types.ts";
import { encodesNames } from "../enum/wire.ts";

/** Gives the name that a member of the old enum has in the new one. */
export type Successor = (name: string) => string;

/** Two functions cannot be compared, so `normalize` is tried on the usual ways to type a spelling. */
const variantsOf = (spelling: string): string[] => [
  spelling.toLowerCase(),
  spelling.toUpperCase(),
  ` ${spelling} `,
  spelling.replace(/[\s_-]/g, " "),
  spelling.replace(/[\s_-]/g, ""),
  spelling.replace(/[.']/g, ""),
];

/** Whether some input that cast to a member is now refused, or casts to another one. */
export function losesInput(before: AnyEnum, after: AnyEnum, successorOf: Successor): boolean {
  const { normalize, fallback } = before.options;
  if ((normalize && !after.options.normalize) || (fallback && !after.options.fallback)) return true;
  // `fallback` is tried on input that is unlikely to be a member of either enum.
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

/** Whether some input that meant no value is now an error or a member. */
export const losesBlank = (before: AnyEnum, after: AnyEnum): boolean =>
  blanksOf(before.options).some((blank) => after.safeParse(blank).issues?.[0]?.code !== "required");

/** Whether schemas now encode some member differently, so that an old client gets other replies. */
export function changesEncoding(before: AnyEnum, after: AnyEnum, successorOf: Successor): boolean {
  const encode = (E: AnyEnum, name: string): unknown => (encodesNames(E) ? name : E.dump(name));
  return before.names.some((name) => encode(before, name) !== encode(after, successorOf(name)));
}

/** Whether a member now has a name, value or alias that was reserved. */
export function usesReserved(before: AnyEnum, after: AnyEnum): boolean {
  const { reserved = [] } = before.options;
  return after.members.some(({ name, value, aliases }) =>
    [name, value, ...aliases].some((spelling) => reserved.includes(spelling)),
  );
}
