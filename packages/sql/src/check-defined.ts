// Guards for JavaScript callers, who get no compile error for a native enum.
import type { AnyEnum } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";

/** Throws a `TypeError` unless this is a defined enum. `taker` names the function that needs one. */
export function checkDefined(E: AnyEnum, taker: string): void {
  if (!isObject(E) || typeof E.member !== "function") {
    throw new TypeError(`${taker} needs a defined enum: give it fromNative(X) or defineEnum(…)`);
  }
}

/** Throws a `TypeError` unless this is what `pgEnum` returned. */
export function checkPgEnum(type: unknown, taker: string): void {
  if (!isObject(type) || !Array.isArray(type.labels)) {
    throw new TypeError(
      `${taker} needs a Postgres type: give it pgEnum(E, { name }), or pgEnum(fromNative(X), { name }) for a native enum`,
    );
  }
}
