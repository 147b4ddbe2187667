/** Turns one value into another, and leaves the first as it was. */
export type Step = (value: unknown) => unknown;

/** A transform of 0.34, or a codec of 1.x. */
export interface Codec {
  readonly decode: Step;
  readonly encode: Step;
}

/** The transform of one of our schemas. */
export interface OwnCodec extends Codec {
  /** TypeBox joins a user's transform with ours. This gives a step that runs only the user's part. */
  leftOutOf(joined: Step): Step;
}

export function ownCodec(decode: Step, encode: Step): OwnCodec {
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
