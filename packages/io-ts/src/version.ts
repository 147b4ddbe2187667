import * as t from "io-ts";

// The version check has to create a codec, so a success is remembered and the check is not
// repeated.
let isSupported = false;

/**
 * Throws if io-ts is older than 2.1.3. The version is detected by behaviour: 2.1 added `t.bigint`,
 * and since 2.1.3 the `is` method of a `t.type` refuses an object with a missing key.
 */
export function requireSupportedIoTs(): void {
  isSupported ||= Boolean(t.bigint) && !t.type({ key: t.unknown }).is({});
  if (!isSupported) throw new Error("polyenum needs io-ts 2.1.3 or later");
}
