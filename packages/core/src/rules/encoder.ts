import { nameOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { encodesNames } from "../enum/wire.ts";

/**
 * The encode direction of an enum. Anything but a name passes unchanged, because a validator's
 * union tries each of its encoders on the same value.
 */
export function encoderOf(E: AnyEnum): (name: unknown) => unknown {
  return (output) => {
    const name = nameOf(E, output);
    if (name === undefined) return output;
    return encodesNames(E) ? name : E.dump(name);
  };
}
