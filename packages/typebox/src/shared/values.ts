export type Fields = Record<string, unknown>;

/** Checks whether a value is an object or an array. Core's `isObject` is false for arrays. */
export const isContainer = (input: unknown): input is Fields =>
  typeof input === "object" && input !== null;

/**
 * Checks whether a value is a plain object, which a spread copies in full. It is false for class
 * instances, and for objects from another realm such as an iframe.
 */
export const isPlain = (input: unknown): input is Fields =>
  isContainer(input) && Object.getPrototypeOf(input) === Object.prototype;

/**
 * Checks whether a value is an array with a hole, as in `[1, , 3]`. An `undefined` item counts too,
 * because reading it gives the same result as reading a hole.
 */
export const hasHoles = (input: unknown): boolean =>
  Array.isArray(input) && input.includes(undefined);
