import * as t from "io-ts";

// The check makes a codec, so it runs only until it has passed.
let isSupported = false;

/** Throws if io-ts is too old. 2.1 added `t.bigint`, and since 2.1.3 this guard refuses a missing key. */
export function requireSupportedIoTs(): void {
  isSupported ||= Boolean(t.bigint) && !t.type({ key: t.unknown }).is({});
  if (!isSupported) throw new Error("polyenum needs io-ts 2.1.3 or later");
}
