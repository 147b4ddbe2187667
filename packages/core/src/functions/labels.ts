import type { Infer, InferValue } from "../enum/infer.ts";
import type { AnyEnum, Enum, Member, Mode } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";

const isUpperCase = (text: string): boolean => text === text.toUpperCase();

// The answer takes a look at every name, and `labelOf` is often called for each of them.
const shoutedEnums = /* @__PURE__ */ new WeakMap<AnyEnum, boolean>();

/** Whether capitals are the enum's style (`NOT_FOUND`), and not acronyms (`USD`, `parseURL`). */
function isShouted(E: AnyEnum): boolean {
  const shouted =
    shoutedEnums.get(E) ?? (E.names.every(isUpperCase) && E.names.some((name) => name.length > 3));
  shoutedEnums.set(E, shouted);
  return shouted;
}

const SEPARATOR = /[\s_]+|(?<=\p{L})-(?=\p{L})/u;
// In turn: before a capitalized word; before an acronym, unless one letter leads it; after an acronym.
const CAMEL_HUMP =
  /(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=.\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
/** An acronym with a small first letter, such as `iOS`, `mRNA` or `pH`. */
const STYLED = /^\p{Ll}\p{Lu}/u;

function labelFor({ name, label }: Member, shouted: boolean): string {
  if (label !== undefined) return label;
  const isAcronym = (word: string): boolean =>
    STYLED.test(word) || (!shouted && word.length > 1 && isUpperCase(word));
  const text = name
    .split(SEPARATOR)
    .flatMap((part) => part.split(CAMEL_HUMP))
    .filter(Boolean)
    .map((word) => (isAcronym(word) ? word : word.toLowerCase()))
    .join(" ");
  if (STYLED.test(text)) return text;
  return text.replace(/^./u, (first) => first.toUpperCase()) || name;
}

/** A member's explicit label, or else one made from its name: `jet_ski` gives "Jet ski". */
export function labelOf<E extends AnyEnum>(E: E, name: Infer<E>): string {
  return labelFor(E.member(name), isShouted(E));
}

/** One choice of a select. */
export interface SelectOption<V> {
  readonly value: V;
  readonly label: string;
}

type ChoiceIn<E extends AnyEnum, A extends Mode> = A extends "value"
  ? InferValue<E>
  : A extends "any" | "name"
    ? Infer<E>
    : never;
type Choice<E extends AnyEnum> =
  E extends Enum<infer _, infer A> ? ChoiceIn<E, A> : Infer<E> | InferValue<E>;

/**
 * The choices for a select, without deprecated members. Each `value` casts: it is the name, or the
 * stored value under `accept: "value"`. `translate` may return `undefined` to keep a label.
 */
export function selectOptions<E extends AnyEnum>(
  E: E,
  options?: { readonly translate?: (name: Infer<E>, label: string) => string | undefined },
): SelectOption<Choice<E>>[];
export function selectOptions(
  E: AnyEnum,
  { translate }: { readonly translate?: (name: string, label: string) => string | undefined } = {},
): SelectOption<unknown>[] {
  const shouted = isShouted(E);
  const choices = choicesOf(E);
  return E.members
    .filter((member) => !member.deprecated)
    .map((member) => {
      const label = labelFor(member, shouted);
      return { value: choices[member.index], label: translate?.(member.name, label) ?? label };
    });
}
