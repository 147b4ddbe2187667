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

/** How schemas read their input while a union has a field check its stored data. */
export interface StoredReader {
  cast(subject: Subject, input: unknown): ReturnType<Subject["cast"]>;
  readonly choose: Referee;
}

interface Mode {
  /** This repeats whether there is a reader, for the schemas of an older copy of core. */
  isOn: boolean;
  reader?: StoredReader | undefined;
}

let mode: Mode | undefined;
const dataMode = (): Mode => (mode ??= sharedByCopies("dataMode", () => ({ isOn: false })));

/** Returns the reader, if a union is having a field check its stored data. */
export const storedReader = (): StoredReader | undefined => dataMode().reader;

/**
 * Runs a synchronous function in that mode. In stored data a schema takes its own outputs, and ignores
 * `normalize` and `fallback`, so that bad data is never hidden. The referee says where that applies.
 */
export function inDataMode<T>(choose: Referee, read: () => T): T {
  function cast(subject: Subject, input: unknown): ReturnType<Subject["cast"]> {
    const asSent = subject.cast(input);
    return choose(
      input,
      asSent,
      spellingsOf(subject).has(input) ? asSent : subject.outputOf(input),
    );
  }
  const { isOn, reader } = dataMode();
  Object.assign(dataMode(), { isOn: true, reader: { cast, choose } });
  try {
    return read();
  } finally {
    Object.assign(dataMode(), { isOn, reader });
  }
}

const spellingSets = /* @__PURE__ */ new WeakMap<Subject, Set<unknown>>();

function spellingsOf(subject: Subject): Set<unknown> {
  const spellings = spellingSets.get(subject) ?? new Set<unknown>(subject.spellings);
  spellingSets.set(subject, spellings);
  return spellings;
}

/**
 * Returns the function with which a schema casts. It is `E.cast`, except where the schema is a part of
 * a union's field and reads stored data. There it takes its own outputs, and ignores `normalize` and
 * `fallback`.
 */
export function casterOf(given: SubjectLike): Subject["cast"] {
  const subject = asSubject(given);
  const { cast, options, outputs } = subject;
  const isExact = !options.normalize && !options.fallback;
  if (isExact && outputs.every((output) => cast(output) === output)) return cast;
  return (input) => {
    const reader = storedReader();
    return reader ? reader.cast(subject, input) : cast(input);
  };
}
