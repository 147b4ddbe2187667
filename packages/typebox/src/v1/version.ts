// The files of this entry reach `DecodeUnsafe` and `EncodeUnsafe` through `import * as`. Early
// releases of TypeBox 1.x lack those functions, so a named import would fail with a SyntaxError
// before the check below could report the real cause.
import { Settings } from "typebox/system";

/**
 * Throws if the installed TypeBox is too old. TypeBox does not export its version number, so this
 * function looks for a setting that older releases lack.
 */
export function requireSupportedTypeBox(): void {
  if (Settings.Get().maxParseErrors === undefined) {
    throw new Error("polyenum needs typebox 1.4.3 or later");
  }
}
