// `DecodeUnsafe` and `EncodeUnsafe` are read from a namespace in this entry. Early releases lack them,
// and a named import would fail with a SyntaxError before this check could run.
import { Settings } from "typebox/system";

/** Throws if TypeBox is too old. TypeBox does not state its version, so this looks for a newer setting. */
export function requireSupportedTypeBox(): void {
  if (Settings.Get().maxParseErrors === undefined) {
    throw new Error("polyenum needs typebox 1.4.3 or later");
  }
}
