// Fastify's serializer writes every digit of a bigint, but `JSON.parse` may round an integer of 16
// digits or more. This pattern detects JSON that might hold such an integer.
const LONG_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/**
 * Parses JSON text, applies `change` to the value, and returns the new JSON text. An integer that
 * is too large for a JavaScript number is held as a string meanwhile, so it keeps all its digits.
 */
export function rewriteJson(text: string, change: (value: unknown) => unknown): string {
  if (!LONG_DIGITS.test(text)) return JSON.stringify(change(JSON.parse(text)));
  const prefix = `integer ${Math.random()}:`;
  const quoted = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${prefix}${token}"` : token,
  );
  const changed = JSON.stringify(change(JSON.parse(quoted)));
  return changed.replace(new RegExp(`"${prefix}(-?\\d+)"`, "g"), "$1");
}
