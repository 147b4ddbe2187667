import type { AnyEnum } from "./enum/types.ts";
import type { AnyUnion } from "./union/types.ts";

/** The names of an enum, or the data of a union. */
export type Infer<T extends AnyEnum | AnyUnion> = NonNullable<T["~standard"]["types"]>["output"];

/** The stored values of an enum, or what a union dumps. */
export type InferValue<T extends AnyEnum | AnyUnion> = T extends AnyEnum
  ? T["values"][number]
  : ReturnType<T["dump"]>;

/** The strings and numbers that cast to a member of an enum, or what a union parses. */
export type InferInput<T extends AnyEnum | AnyUnion> = T extends AnyEnum
  ? T["spellings"][number]
  : NonNullable<T["~standard"]["types"]>["input"];
