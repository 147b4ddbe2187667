/** How a member is stored: a string or a safe integer. */
export type Value = string | number;

export const isText = (input: unknown): input is string => typeof input === "string";

/** Whether the input is `undefined`, `null`, or text that is empty or only white space. */
export const isBlank = (input: unknown): boolean =>
  isText(input) ? input.trim() === "" : input == null;

/** Whether the input could be a member's value. */
export const isValue = (input: unknown): input is Value =>
  isText(input) || Number.isSafeInteger(input);

function isArray(input: unknown): boolean {
  try {
    return Array.isArray(input);
  } catch {
    // A revoked proxy does not even answer that question.
    return false;
  }
}

const cut = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** Describes any input for a message: short, and without running the input's own code. */
export function show(input: unknown): string {
  if (isText(input)) return JSON.stringify(cut(input));
  if (typeof input === "bigint") return cut(`${input}n`);
  if (typeof input === "function") return "(a function)";
  if (isArray(input)) return "(an array)";
  if (typeof input === "object" && input !== null) return "(an object)";
  return cut(String(input));
}
