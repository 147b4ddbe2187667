// Decodes the keys of an object. It is the hot path, and is shaped by what the engine does
// quickly: `for…in` reads keys almost for free, while each write by a computed key is slow.

import type { Converter } from "../own-codec.ts";
import { type Fields, isPlain } from "../values.ts";

/** A declared key of an object. */
export interface Field {
  readonly key: string;
  /** Its place among the declared keys. */
  readonly index: number;
  readonly decoder: Converter;
  /** Gives the output for a missing key, if there is one. */
  readonly fill: (() => unknown) | undefined;
  /** Whether there is anything to do. */
  readonly isVisited: boolean;
}

/** Copies the object only once something in it changes. `cleans` drops undeclared keys. */
export function fieldsDecoder(
  fields: readonly Field[],
  cleans: boolean,
  byTypeBox: Converter,
): Converter {
  const byKey = new Map(fields.map((field) => [field.key, field]));
  const visited = fields.filter(({ isVisited }) => isVisited);

  function withMissing(input: Fields, output: Fields): unknown {
    let filled = output;
    for (const { key, fill } of visited) {
      if (!(key in input)) filled = fill ? { ...filled, [key]: fill() } : filled;
      else if (!Object.prototype.propertyIsEnumerable.call(input, key)) return byTypeBox(input);
    }
    return filled;
  }

  return (input) => {
    if (!isPlain(input)) return byTypeBox(input);
    let output = input;
    let next = 0;
    let found = 0;
    for (const key in input) {
      // Keys mostly come in their declared order, which spares the look-up.
      const expected = fields[next];
      const field = expected !== undefined && expected.key === key ? expected : byKey.get(key);
      if (field === undefined) {
        if (!cleans) continue;
        if (output === input) output = { ...input };
        delete output[key];
        continue;
      }
      next = field.index + 1;
      if (!field.isVisited) continue;
      const value = input[key];
      if (value === undefined) return byTypeBox(input);
      found++;
      const decoded = field.decoder(value);
      if (Object.is(decoded, value)) continue;
      if (output === input) output = { ...input };
      output[key] = decoded;
    }
    return found === visited.length ? output : withMissing(input, output);
  };
}
