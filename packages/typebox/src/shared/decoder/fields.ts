// Decodes the properties of an object. `decoderOf` spends most of its time here, so the code is
// written for speed: reading keys with `for…in` is almost free, but each write to a computed key is
// slow.

import type { Converter } from "../own-codec.ts";
import { type Fields, isPlain } from "../values.ts";

/** A property that an object schema declares, with the functions that decode it. */
export interface Field {
  readonly key: string;
  /** The position of the key in the schema's `properties`. */
  readonly index: number;
  readonly decoder: Converter;
  /**
   * Returns the decoded default for a missing key. `fill` is `undefined` if `Decode` would not fill
   * in the key.
   */
  readonly fill: (() => unknown) | undefined;
  /** Whether the property needs any work, because decoding may change it or fill in a default. */
  readonly isVisited: boolean;
}

/**
 * Creates the decoder for an object. The decoder copies the object only if a property changes, and
 * otherwise returns the input itself. If `cleans` is true, it drops undeclared keys. Unusual input,
 * such as a class instance, goes to `byTypeBox`, which calls TypeBox's `Decode`.
 */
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
      // Keys usually arrive in their declared order, so trying the next field saves a map lookup.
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
