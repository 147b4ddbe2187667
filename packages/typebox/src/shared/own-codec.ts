/** Turns one value into another, and leaves the first as it was. */
export type Converter = (value: unknown) => unknown;

export type Check = (value: unknown) => boolean;

export const identity: Converter = (value) => value;

/** A transform of 0.34, or a codec of 1.x. */
export interface Codec {
  readonly decode: Converter;
  readonly encode: Converter;
}

/** The transform of one of our schemas. */
export interface OwnCodec extends Codec {
  /** TypeBox joins a user's transform with ours. This runs only the user's part. */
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
