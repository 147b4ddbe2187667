// These checks are for JavaScript callers, who get no compile error when they pass a native enum to
// a function that needs a defined enum or a Postgres type.
import type { AnyEnum } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";

/**
 * Throws a `TypeError` unless `E` is a defined enum. `taker` is the name of the public function
 * that was called, for the error message.
 */
export function checkDefined(E: AnyEnum, taker: string): void {
  if (!isObject(E) || typeof E.member !== "function") {
    throw new TypeError(`${taker} needs a defined enum: give it fromNative(X) or defineEnum(…)`);
  }
}

/**
 * Throws a `TypeError` unless `type` came from `pgEnum`. `taker` is the name of the public function
 * that was called, for the error message.
 */
export function checkPgEnum(type: unknown, taker: string): void {
  if (!isObject(type) || !Array.isArray(type.labels)) {
    throw new TypeError(
      `${taker} needs a Postgres type: give it pgEnum(E, { name }), or pgEnum(fromNative(X), { name }) for a native enum`,
    );
  }
}
