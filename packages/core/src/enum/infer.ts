import type { StandardProps } from "../base/standard.ts";
import type { AnyEnum } from "./types.ts";

/**
 * The properties that a defined enum and a tagged union have in common. `Infer`, `InferValue` and
 * `InferInput` take any type that has them.
 */
interface DefinedEnumOrUnion {
  readonly "~standard": StandardProps<unknown, unknown>;
  dump(input: never): unknown;
}

/**
 * The type that `parse` returns. For an enum this is one of its names, and for a tagged union it is
 * the data of one of its variants.
 */
export type Infer<T extends DefinedEnumOrUnion> = NonNullable<T["~standard"]["types"]>["output"];

/**
 * The type that `dump` returns. For an enum this is one of its values, and for a tagged union it is
 * the data in its stored form.
 */
export type InferValue<T extends DefinedEnumOrUnion> = T extends AnyEnum
  ? T["values"][number]
  : ReturnType<T["dump"]>;

/**
 * The type of the input that `parse` is meant to accept. For an enum this is a string or number
 * that casts to a member, and for a tagged union it is the data before parsing.
 */
export type InferInput<T extends DefinedEnumOrUnion> = T extends AnyEnum
  ? T["spellings"][number]
  : NonNullable<T["~standard"]["types"]>["input"];
