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
 * Defines an enum from a list of names, a list of pairs or an object. Throws a `TypeError` for a
 * bad definition.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * Status.cast("1"); // "shipped"
 * Status.dump("shipped"); // 1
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
      /** Numbers the members that give no value, starting here. */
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
  // The compiler cannot follow names from a definition through the tables built at run time.
  /* @__NO_SIDE_EFFECTS__ */ (definition, options) =>
    createEnum(definition as never, options as never) as never;
