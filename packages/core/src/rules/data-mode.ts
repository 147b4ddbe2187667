// A field of `defineUnion` may have a polyenum schema inside it, as in `z.array(enumOf(Status))`.
// The field's result gets stored, and the union's `load`, `dump` and `is` run the field again on
// that result. The polyenum schema then receives its own earlier output, so it must accept a name
// even if the enum has `accept: "value"`. This state is called data mode. It is kept in a global,
// because validators do not pass any context down to nested schemas.

import { sharedByCopies } from "../base/shared.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";

/**
 * A function that decides whether a polyenum schema treats `input` as user input or as stored data.
 * It returns `asSent`, the schema's result for user input, or `asStored`, the result for stored
 * data. A result of `undefined` means that the schema refuses the input.
 */
export type Referee = <T>(input: unknown, asSent: T, asStored: T) => T;

/**
 * The functions that a polyenum schema uses when its input may be stored data rather than user
 * input. That happens when a union's `load`, `dump` or `is` runs a field that contains the schema.
 */
export interface StoredReader {
  cast(subject: Subject, input: unknown): ReturnType<Subject["cast"]>;
  readonly choose: Referee;
}

interface Mode {
  /** Whether `reader` is set. This is for older copies of core, which do not know `reader`. */
  isOn: boolean;
  reader?: StoredReader | undefined;
}

let mode: Mode | undefined;
const dataMode = (): Mode => (mode ??= sharedByCopies("dataMode", () => ({ isOn: false })));

/**
 * Returns the current `StoredReader` while a field of `defineUnion` is being run on stored data, as
 * in `load`. Returns `undefined` at any other time.
 */
export const storedReader = (): StoredReader | undefined => dataMode().reader;

/**
 * Calls `read`, which must be synchronous. During that call, `choose` decides whether a polyenum
 * schema treats each input as user input or as stored data. For stored data, a schema also accepts
 * its own outputs, and ignores `normalize` and `fallback` so that they cannot hide corrupt data.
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
 * Returns the function that an adapter's schema should use to cast input. That function returns the
 * member's name (or its value, if the schema returns values), and `undefined` if the input does not
 * cast. Pass a `Subject` or a defined enum.
 *
 * Use this instead of the enum's `cast`. The two differ when the schema is inside a field of
 * `defineUnion`, and the union's `load`, `dump` or `is` checks stored data. The function can then
 * accept whatever the schema returned earlier, and ignore `normalize` and `fallback`.
 *
 * @example
 * const cast = casterOf(defineEnum({ pending: 0, shipped: 1 }));
 * cast("1"); // => "shipped"
 * cast("lost"); // => undefined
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
