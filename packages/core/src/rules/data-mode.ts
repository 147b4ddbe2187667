// A union stores a validator's field as that field's output, and has the validator check it again in
// `load`, `dump` and `is`. An adapter's schema deep inside the field must then read its own output,
// and not what people type. No validator passes a context down to it, so the mode is kept here.

import { sharedByCopies } from "../base/shared.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";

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
 * How a schema casts: as `E.cast`, except while a union checks its own data. Then an output is always
 * taken, and `normalize` and `fallback` are not asked, so that bad stored data is never hidden.
 */
export function casterOf(E: SubjectLike): Subject["cast"] {
  const { cast, options, outputs, outputOf, spellings } = asSubject(E);
  const isExact = !options.normalize && !options.fallback;
  if (isExact && outputs.every((output) => cast(output) === output)) return cast;
  let exact: Set<unknown> | undefined;
  return (input) => {
    if (!isDataMode()) return cast(input);
    exact ??= new Set(spellings);
    return exact.has(input) ? cast(input) : outputOf(input);
  };
}
