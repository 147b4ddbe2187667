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
   * A function that translates a member's label. It returns the text to show, or `undefined` to
   * keep `label`. For a native enum, `name` is the member's key. `member` holds all of the member's
   * details, so you can keep translations in its `meta`.
   */
  readonly translate?:
    | ((name: Name, label: string, member: Whole) => string | undefined)
    | undefined;
}

type Blank = "" | null | undefined;

interface IncludeOption<Written> {
  /**
   * The deprecated members to keep in the list, such as the member that an old record still holds.
   * Pass one member or a list of members. `null`, `undefined` and the `""` of an empty form field
   * are ignored.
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
/**
 * Returns the text to show for a member of a list, or of any other enum.
 *
 * For a list, the text is made from the item itself.
 *
 * @example
 * labelOf(["jet_ski", "canoe"], "jet_ski"); // => "Jet ski"
 */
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

/** One option of a `<select>` element, as `selectOptions` returns it. */
export interface SelectOption<V> {
  /** What the form submits when this option is chosen: the member's name or its stored value. */
  readonly value: V;
  /** The text that people see. */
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
 * Returns a `value` and a `label` for each member in declared order, to fill a `<select>` element.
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
 * Returns a `value` and a `label` for each member of a native enum, to fill a `<select>` element.
 *
 * The result is in declared order. Each `value` is the member's value in the native enum. Each
 * `label` is made from the member's key, or from the item itself if the enum is a list.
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
