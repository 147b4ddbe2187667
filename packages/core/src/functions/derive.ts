import type { Flat, GivenOptions, MembersOf, ModeOf } from "../enum/definition-types.ts";
import { addMembers, replaceOptions, selectMembers } from "../enum/derive.ts";
import type {
  Accept,
  AnyEnum,
  Definition,
  Enum,
  EnumOptions,
  Mode,
  NameOf,
  ValueOf,
} from "../enum/types.ts";

/** An enum with only these members, in their declared order. Values, details and options carry over. */
export function pick<M, A extends Mode, const Name extends NameOf<M>>(
  E: Enum<M, A>,
  names: readonly Name[],
): Enum<Flat<Pick<M, Name>>, A>;
export function pick(E: AnyEnum, names: readonly string[]): unknown {
  return selectMembers(E, names, true);
}

/** An enum without these members. Values, details and options carry over. */
export function omit<M, A extends Mode, const Name extends NameOf<M>>(
  E: Enum<M, A>,
  names: readonly Name[],
): Enum<Flat<Omit<M, Name>>, A>;
export function omit(E: AnyEnum, names: readonly string[]): unknown {
  return selectMembers(E, names, false);
}

/** An enum with more members. In an integer-backed enum, a bare name counts on from the last. */
export function extend<M, A extends Mode, const D extends Definition>(
  E: Enum<M, A>,
  members: D,
): Enum<Flat<M & MembersOf<D, ValueOf<M[keyof M]> extends string ? undefined : number>>, A>;
export function extend(E: AnyEnum, members: Definition): unknown {
  return addMembers(E, members);
}

/** The same members with some options replaced. `undefined` resets an option. */
export function withOptions<
  M,
  Before extends Mode,
  A extends Accept = "any",
  Keys extends keyof EnumOptions = never,
>(
  E: Enum<M, Before>,
  options: GivenOptions<NameOf<M>, A, Keys>,
): Enum<
  M,
  "accept" extends Keys
    ? Exclude<Before, Accept> | ModeOf<A, Keys>
    : Before | Exclude<ModeOf<"any", Keys>, Accept>
>;
export function withOptions(E: AnyEnum, options: EnumOptions): unknown {
  return replaceOptions(E, options);
}
