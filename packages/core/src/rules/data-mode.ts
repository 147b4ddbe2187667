// A union stores a validator's field as that field's output, and has the validator check it again in
// `load`, `dump` and `is`. An adapter's schema deep inside the field must then read its own output,
// and not what people type. No validator passes a context down to it, so the mode is kept here.

import { sharedByCopies } from "../base/shared.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";

/**
 * Chooses between two readings of an input: what it means when someone sends it, and what it means
 * in stored data. A reading that refuses the input is `undefined`.
 */
export type Referee = <T>(input: unknown, asSent: T, asStored: T) => T;

interface Mode {
  isOn: boolean;
  /** An older copy of core sets no referee, and then the stored reading always wins. */
  referee?: Referee | undefined;
}

let mode: Mode | undefined;
const dataMode = (): Mode => (mode ??= sharedByCopies("dataMode", () => ({ isOn: false })));

/** Whether a union is having a field check its stored data. */
export const isDataMode = (): boolean => dataMode().isOn;

/** Runs a synchronous function in that mode. */
export function inDataMode<T>(referee: Referee, read: () => T): T {
  const { isOn, referee: outer } = dataMode();
  Object.assign(dataMode(), { isOn: true, referee });
  try {
    return read();
  } finally {
    Object.assign(dataMode(), { isOn, referee: outer });
  }
}

/** Asks the current referee which reading of an input counts. */
export const chosenReading: Referee = (input, asSent, asStored) => {
  const { referee } = dataMode();
  return referee ? referee(input, asSent, asStored) : asStored;
};

/**
 * Returns the function with which a schema casts. It is `E.cast`, except where the schema is a part of
 * a union's field and reads stored data. There it takes its own outputs, and ignores `normalize` and
 * `fallback`, so that bad stored data is never hidden.
 */
export function casterOf(E: SubjectLike): Subject["cast"] {
  const { cast, options, outputs, outputOf, spellings } = asSubject(E);
  const isExact = !options.normalize && !options.fallback;
  if (isExact && outputs.every((output) => cast(output) === output)) return cast;
  let exact: Set<unknown> | undefined;
  return (input) => {
    if (!isDataMode()) return cast(input);
    exact ??= new Set(spellings);
    return exact.has(input) ? cast(input) : chosenReading(input, cast(input), outputOf(input));
  };
}
