import * as v from "valibot";

/** Throws if valibot is too old. Before version 1, a schema's parse had another name. */
export function requireSupportedValibot(): void {
  if (!v.picklist([])["~run"]) throw new Error("polyenum needs valibot 1 or later");
}
