export type Fields = Record<string, unknown>;

/** Whether it is an object or an array. Core's `isObject` leaves arrays out. */
export const isContainer = (input: unknown): input is Fields =>
  typeof input === "object" && input !== null;

/** Whether it is an object literal of this realm, which a spread copies in full. */
export const isPlain = (input: unknown): input is Fields =>
  isContainer(input) && Object.getPrototypeOf(input) === Object.prototype;

/** Whether it is an array with a hole, or with `undefined`, which reads the same. */
export const hasHoles = (input: unknown): boolean =>
  Array.isArray(input) && input.includes(undefined);
