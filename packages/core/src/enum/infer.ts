import type { StandardProps } from "../base/standard.ts";
import type { AnyEnum } from "./types.ts";

/** An enum or a union. */
interface DefinedEnumOrUnion {
  readonly "~standard": StandardProps<unknown, unknown>;
  dump(input: never): unknown;
}

/** The names of an enum, or the data of a union. */
export type Infer<T extends DefinedEnumOrUnion> = NonNullable<T["~standard"]["types"]>["output"];

/** The stored values of an enum, or what a union dumps. */
export type InferValue<T extends DefinedEnumOrUnion> = T extends AnyEnum
  ? T["values"][number]
  : ReturnType<T["dump"]>;

/** The strings and numbers that cast to a member of an enum, or what a union parses. */
export type InferInput<T extends DefinedEnumOrUnion> = T extends AnyEnum
  ? T["spellings"][number]
  : NonNullable<T["~standard"]["types"]>["input"];
