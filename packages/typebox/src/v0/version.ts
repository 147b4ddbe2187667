// The files of this entry import TypeBox as namespaces. With an older TypeBox, a named import would
// fail with a SyntaxError before this check could run.
import * as Type from "@sinclair/typebox";

/** Throws if TypeBox is too old. TypeBox does not state its version, so this looks for a newer guard. */
export function requireSupportedTypeBox(): void {
  if (!Type.KindGuard?.IsComputed)
    throw new Error("polyenum needs @sinclair/typebox 0.34.11 or later");
}
