import { asSubject, type SubjectLike } from "./subject.ts";

/**
 * The encode direction of an enum. Anything but an output passes unchanged, because a validator's
 * union tries each of its encoders on the same value.
 */
export function encoderOf(subject: SubjectLike): (output: unknown) => unknown {
  const { outputOf, encode } = asSubject(subject);
  return (written) => {
    const output = outputOf(written);
    return output === undefined ? written : encode(output);
  };
}
