import * as v from "valibot";

// The check makes a schema, so it runs only until it has passed.
let isSupported = false;

/** Throws if valibot is too old. Before version 1, a schema's parse had another name. */
export function requireSupportedValibot(): void {
  isSupported ||= "~run" in v.picklist([]);
  if (!isSupported) throw new Error("polyenum needs valibot 1 or later");
}
