import type { AnyEnum } from "../enum/types.ts";
import { encodesNames } from "../enum/wire.ts";

/**
 * The encode direction of an enum. Anything but a name passes unchanged, because a validator's
 * union tries each of its encoders on the same value.
 */
export const encoderOf =
  (E: AnyEnum): ((name: unknown) => unknown) =>
  (name) =>
    E.is(name) && !encodesNames(E) ? E.dump(name) : name;
