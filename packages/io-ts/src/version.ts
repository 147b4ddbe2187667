import * as t from "io-ts";

/** Throws if io-ts is too old. 2.1 added `t.bigint`, and since 2.1.3 this guard refuses a missing key. */
export function requireSupportedIoTs(): void {
  if (!t.bigint || t.type({ key: t.unknown }).is({})) {
    throw new Error("polyenum needs io-ts 2.1.3 or later");
  }
}
