/** A function that converts a value without mutating it. */
export type Converter = (value: unknown) => unknown;

export type Check = (value: unknown) => boolean;

export const identity: Converter = (value) => value;

/** A pair of decode and encode functions. TypeBox 0.34 calls it a transform, and 1.x a codec. */
export interface Codec {
  readonly decode: Converter;
  readonly encode: Converter;
}

/** The transform that polyenum puts on a schema to cast its input and encode its output. */
export interface OwnCodec extends Codec {
  /**
   * When a user adds a transform to a polyenum schema, TypeBox combines the user's transform and
   * polyenum's into one function, `joined`. This returns a function that calls `joined` with
   * polyenum's transform switched off, so that only the user's code runs.
   */
  leftOutOf(joined: Converter): Converter;
}

export function ownCodec(decode: Converter, encode: Converter): OwnCodec {
  let isLeftOut = false;
  return {
    decode: (input) => (isLeftOut ? input : decode(input)),
    encode: (output) => (isLeftOut ? output : encode(output)),
    leftOutOf: (joined) => (value) => {
      isLeftOut = true;
      try {
        return joined(value);
      } finally {
        isLeftOut = false;
      }
    },
  };
}
