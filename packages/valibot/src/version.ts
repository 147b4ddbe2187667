import * as v from "valibot";

// The version check has to create a schema, so a successful result is remembered.
let isSupported = false;

/** Throws if valibot is older than version 1, whose schemas were the first to have `~run`. */
export function requireSupportedValibot(): void {
  isSupported ||= "~run" in v.picklist([]);
  if (!isSupported) throw new Error("polyenum needs valibot 1 or later");
}
