import type { Value } from "./enum/types.ts";

export const isText = (input: unknown): input is string => typeof input === "string";

/** Whether the input is `undefined`, `null`, or text that is empty or only white space. */
export const isBlank = (input: unknown): boolean => (isText(input) ? !input.trim() : input == null);

/** Whether the input could be a member's value. */
export const isValue = (input: unknown): input is Value =>
  isText(input) || Number.isSafeInteger(input);

/** Describes any input for a message: short, and without running the input's own code. */
export const show = (input: unknown): string =>
  isText(input)
    ? JSON.stringify(input.length > 40 ? `${input.slice(0, 40)}…` : input)
    : typeof input === "number"
      ? `${input}`
      : `(${typeof input})`;
