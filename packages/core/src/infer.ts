import type { AnyEnum } from "./enum/types.ts";

/** The names of an enum. */
export type Infer<E extends AnyEnum> = E["names"][number];

/** The stored values of an enum. */
export type InferValue<E extends AnyEnum> = E["values"][number];

/** The strings and numbers that cast to a member of an enum. */
export type InferInput<E extends AnyEnum> = E["spellings"][number];
