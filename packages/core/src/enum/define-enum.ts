import { createEnum } from "./create-enum.ts";
import type {
  Checked,
  GivenOptions,
  IfMayBe,
  MembersOf,
  ModeOf,
  NamesIn,
} from "./definition-types.ts";
import type { Accept, Definition, Enum, EnumOptions } from "./types.ts";

/**
 * Defines an enum from a list of names, a list of `[name, value]` pairs or an object.
 *
 * In place of a value, a member can have an object of details, such as its `value`, `label` and
 * `aliases`. An invalid definition throws a `TypeError`.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Status.cast("1"); // => "shipped"
 * Status.dump("shipped"); // => 1
 */
export const defineEnum: <
  const D extends Definition,
  A extends Accept = "any",
  Start extends number | undefined = undefined,
  Keys extends keyof EnumOptions | "startAt" = never,
  const Given = unknown,
>(
  definition: Checked<D, Definition>,
  options?: GivenOptions<
    EnumOptions<NoInfer<NamesIn<D>>, A> & {
      /**
       * Numbers the members, starting at this integer. A member that has a value keeps it, and the
       * numbering continues from there.
       */
      readonly startAt?: Start | undefined;
    },
    Keys,
    Given
  >,
) => Enum<
  MembersOf<
    D,
    Start | IfMayBe<Given, "startAt", undefined, undefined>,
    "reserved" extends Keys ? true : false
  >,
  ModeOf<NoInfer<A>, Keys, Given>
> =
  // The assertions are needed because the compiler cannot track the members' names and values
  // through the tables that `createEnum` builds at run time.
  /* @__NO_SIDE_EFFECTS__ */ (definition, options) =>
    createEnum(definition as never, options as never) as never;
