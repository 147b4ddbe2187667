import { isList } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import type { Infer, InferValue } from "../enum/infer.ts";
import { labelFor } from "../enum/label.ts";
import type { NativeKey, NativeMember } from "../enum/native.ts";
import type { AnyEnum, Enum, Member, Mode } from "../enum/types.ts";
import type { OutputOf } from "../rules/schema-types.ts";
import type { Source } from "../rules/subject.ts";
import { type Roster, rosterOf } from "./roster.ts";

interface LabelOptions<Name, Whole> {
  /**
   * Returns the text to show in place of `label`, or `undefined` to keep it. For a native enum,
   * `name` is the key. `member` is the whole member, so a translation can be kept in its `meta`.
   */
  readonly translate?:
    | ((name: Name, label: string, member: Whole) => string | undefined)
    | undefined;
}

type Blank = "" | null | undefined;

interface IncludeOption<Written> {
  /**
   * The deprecated members to keep in the list, such as the one that an old record holds. It takes
   * one member or a list of them, and ignores `null`, `undefined` and the `""` of an empty form.
   */
  readonly include?: Written | Blank | readonly (Written | Blank)[];
}

type NameIn<X> = X extends AnyEnum ? Infer<X> : NativeKey<X>;
type MemberIn<X> = X extends AnyEnum
  ? X["members"][number]
  : Member<NativeKey<X> & string, NativeMember<X>, undefined>;

function textOf(
  member: Member,
  { shouted }: Roster,
  { translate }: LabelOptions<string, Member>,
): string {
  const label = labelFor(member, shouted);
  return translate?.(member.name, label, member) ?? label;
}

/**
 * Returns the text to show for a member.
 *
 * If the member has no `label`, the text is made from its name.
 *
 * @example
 * const Craft = defineEnum({ jet_ski: {}, rib: { label: "Inflatable" } });
 * labelOf(Craft, "jet_ski"); // => "Jet ski"
 */
export function labelOf<E extends AnyEnum>(
  E: E,
  name: Infer<E>,
  options?: LabelOptions<Infer<E>, E["members"][number]>,
): string;
/**
 * Returns the text to show for a member of a native enum.
 *
 * The text is made from the member's key, or from the item itself if the enum is a list.
 *
 * @example
 * const Role = { SUPER_ADMIN: 1, GUEST: 2 } as const;
 * labelOf(Role, Role.SUPER_ADMIN); // => "Super admin"
 */
export function labelOf<const X extends Readonly<Record<string, Value>>>(
  X: X,
  member: X[keyof X],
  options?: LabelOptions<NameIn<X>, MemberIn<X>>,
): string;
/** Returns the text to show for a member of any enum, such as a list. */
export function labelOf<const X extends Source>(
  X: X,
  member: OutputOf<X>,
  options?: LabelOptions<NameIn<X>, MemberIn<X>>,
): string;
export function labelOf(
  source: Source,
  written: Value,
  options: LabelOptions<string, Member> = {},
): string {
  const roster = rosterOf(source);
  return textOf(roster.member(written), roster, options);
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
 * Returns the options of a select, in declared order.
 *
 * Each `value` is the member's name, or its stored value if the enum has `accept: "value"`.
 * Deprecated members are left out, unless `include` names them.
 *
 * @example
 * const Plan = defineEnum({ free: {}, legacy: { deprecated: true } });
 * selectOptions(Plan); // => [{ value: "free", label: "Free" }]
 * selectOptions(Plan, { include: "legacy" }).length; // => 2
 */
export function selectOptions<E extends AnyEnum>(
  E: E,
  options?: LabelOptions<Infer<E>, E["members"][number]> & IncludeOption<Infer<E>>,
): SelectOption<Choice<E>>[];
/**
 * Returns the options of a select for a native enum, in declared order.
 *
 * Each `value` is the enum's own member, and each `label` is made from its key.
 *
 * @example
 * const Role = { SUPER_ADMIN: 1 } as const;
 * selectOptions(Role); // => [{ value: Role.SUPER_ADMIN, label: "Super admin" }]
 */
export function selectOptions<const X extends Source>(
  X: X,
  options?: LabelOptions<NameIn<X>, MemberIn<X>> & IncludeOption<OutputOf<X>>,
): SelectOption<X extends AnyEnum ? Choice<X> : NativeMember<X>>[];
export function selectOptions(
  source: Source,
  options: LabelOptions<string, Member> & IncludeOption<Value> = {},
): SelectOption<unknown>[] {
  const roster = rosterOf(source);
  const included = (isList(options.include) ? options.include : [options.include])
    .filter((written) => written !== null && written !== undefined)
    .filter((written) => written !== "")
    .map((written) => roster.member(written));
  return roster.members
    .filter((member) => !member.deprecated || included.includes(member))
    .map((member) => ({
      value: roster.choices[member.index],
      label: textOf(member, roster, options),
    }));
}
