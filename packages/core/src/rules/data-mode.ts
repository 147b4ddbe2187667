// A union stores a validator's field as that field's output, and has the validator check it again in
// `load`, `dump` and `is`. An adapter's schema deep inside the field must then read its own output,
// and not what people type. No validator passes a context down to it, so the mode is kept here.
import { sharedByCopies } from "../base/shared.ts";
import type { Cast } from "../enum/cast.ts";
import { nameOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";

let mode: { isOn: boolean } | undefined;
const dataMode = (): { isOn: boolean } =>
  (mode ??= sharedByCopies("dataMode", () => ({ isOn: false })));

/** Whether schemas are reading what they once returned. */
export const isDataMode = (): boolean => dataMode().isOn;

/** Runs a synchronous function in that mode. */
export function inDataMode<T>(read: () => T): T {
  const outer = isDataMode();
  dataMode().isOn = true;
  try {
    return read();
  } finally {
    dataMode().isOn = outer;
  }
}

/**
 * How a schema casts: as `E.cast`, except while a union checks its own data. Then a name is always
 * taken, and `normalize` and `fallback` are not asked, so that bad stored data is never hidden.
 */
export function casterOf(E: AnyEnum): Cast {
  const { cast, options } = E;
  if (!options.normalize && !options.fallback && options.accept !== "value") return cast;
  let exact: Set<unknown> | undefined;
  return (input) => {
    if (!isDataMode()) return cast(input);
    exact ??= new Set(E.spellings);
    return exact.has(input) ? cast(input) : nameOf(E, input);
  };
}
