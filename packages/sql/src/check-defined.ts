// These checks catch a wrong argument, such as a native enum where a defined enum or the result of
// `pgEnum` is needed. They are for JavaScript callers, who get no compile error for that mistake.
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
 * Throws a `TypeError` unless `type` looks like a result of `pgEnum`. `taker` is the name of the
 * public function that was called, for the error message.
 */
export function checkPgEnum(type: unknown, taker: string): void {
  if (!isObject(type) || !Array.isArray(type.labels)) {
    throw new TypeError(
      `${taker} needs a Postgres type: give it pgEnum(E, { name }), or pgEnum(fromNative(X), { name }) for a native enum`,
    );
  }
}
