import { asSubject, type SubjectLike } from "./subject.ts";

/**
 * Returns a function that converts a member, as a schema returned it, to the form to send or store.
 * By default, that turns the member's name into its value. Pass a `Subject` or a defined enum.
 *
 * The function returns anything that is not a member unchanged, because a validator's union schema
 * may try the encoder of every branch on the same data.
 *
 * @example
 * const encode = encoderOf(defineEnum({ pending: 0, shipped: 1 }));
 * encode("shipped"); // => 1
 * encode(null); // => null
 */
export function encoderOf(subject: SubjectLike): (output: unknown) => unknown {
  const { outputOf, encode } = asSubject(subject);
  return (written) => {
    const output = outputOf(written);
    return output === undefined ? written : encode(output);
  };
}
