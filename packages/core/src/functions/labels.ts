import type { Infer, InferValue } from "../enum/infer.ts";
import { isShouted, labelFor } from "../enum/label.ts";
import type { AnyEnum, Enum, Mode } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";

// `isShouted` looks at every name, and `labelOf` is often called for each of them.
const shoutedEnums = /* @__PURE__ */ new WeakMap<AnyEnum, boolean>();

/** A member's explicit label, or else one made from its name: `jet_ski` gives "Jet ski". */
export function labelOf<E extends AnyEnum>(E: E, name: Infer<E>): string {
  const shouted = shoutedEnums.get(E) ?? isShouted(E);
  shoutedEnums.set(E, shouted);
  return labelFor(E.member(name), shouted);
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
