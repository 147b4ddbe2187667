/** The value that is stored for a member, which is a string or a safe integer. */
export type Value = string | number;

export const isText = (input: unknown): input is string => typeof input === "string";

/** Checks whether the input is `undefined`, `null`, or text that is empty or only white space. */
export const isBlank = (input: unknown): boolean =>
  isText(input) ? input.trim() === "" : input == null;

/** Checks whether the input is a string or a safe integer, as a member's value must be. */
export const isValue = (input: unknown): input is Value =>
  isText(input) || Number.isSafeInteger(input);

function isArray(input: unknown): boolean {
  try {
    return Array.isArray(input);
  } catch {
    // `Array.isArray` throws if the input is a revoked proxy.
    return false;
  }
}

const cut = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/**
 * Returns a short description of any input, for use in an error message. An object is shown only as
 * "(an object)", so that none of its code, such as a getter or `toString`, runs.
 */
export function show(input: unknown): string {
  if (isText(input)) return JSON.stringify(cut(input));
  if (typeof input === "bigint") return cut(`${input}n`);
  if (typeof input === "function") return "(a function)";
  if (isArray(input)) return "(an array)";
  if (typeof input === "object" && input !== null) return "(an object)";
  return cut(String(input));
}
