import type { AnyEnum, Member } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";
import type { Infer, InferValue } from "../infer.ts";

const isUpperCase = (text: string): boolean => text === text.toUpperCase();

/** Whether capitals are the enum's style (`NOT_FOUND`), and not acronyms (`USD`, `parseURL`). */
const isShouted = ({ names }: AnyEnum): boolean =>
  names.every(isUpperCase) && names.some((name) => name.length > 3);

function labelFor({ name, label }: Member, shouted: boolean): string {
  if (label !== undefined) return label;
  const text = name
    .replace(
      /(?<=[\p{Ll}\d])(?=\p{Lu}\p{Ll})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu,
      " ",
    )
    .split(/[\s_]+|(?<=\p{L})-(?=\p{L})/u)
    .filter(Boolean)
    .map((word) => (!shouted && word.length > 1 && isUpperCase(word) ? word : word.toLowerCase()))
    .join(" ");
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

/**
 * The choices for a select, without deprecated members. Each `value` casts: it is the name, or the
 * stored value under `accept: "value"`. `translate` may return `undefined` to keep a label.
 */
export function selectOptions<E extends AnyEnum>(
  E: E,
  options?: { readonly translate?: (name: Infer<E>, label: string) => string | undefined },
): SelectOption<Infer<E> extends E["spellings"][number] ? Infer<E> : InferValue<E>>[];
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
