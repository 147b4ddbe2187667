import type { AnyEnum } from "../enum/types.ts";
import { isOurs } from "../rules/subject-of.ts";

/** Refuses a native enum, which only the schema functions take. `taker` names the function. */
export function checkDefined(E: AnyEnum, taker: string): void {
  if (!isOurs(E)) {
    throw new TypeError(`${taker} needs a defined enum: give it fromNative(X) or defineEnum(…)`);
  }
}
