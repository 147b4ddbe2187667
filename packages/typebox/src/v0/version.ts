// The files of this entry import TypeBox with `import * as`. If the installed TypeBox is too old, a
// named import would fail with a SyntaxError before the check below could report the real cause.
import * as Type from "@sinclair/typebox";

/**
 * Throws if the installed TypeBox is too old. TypeBox does not export its version number, so this
 * function looks for a type guard that older releases lack.
 */
export function requireSupportedTypeBox(): void {
  if (!Type.KindGuard?.IsComputed)
    throw new Error("polyenum needs @sinclair/typebox 0.34.11 or later");
}
