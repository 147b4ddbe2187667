// The serializer writes a bigint in full, and `JSON.parse` would round it.
const LONG_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** Changes the value in a JSON text. An integer too long for a number passes through as text. */
export function rewriteJson(text: string, change: (value: unknown) => unknown): string {
  if (!LONG_DIGITS.test(text)) return JSON.stringify(change(JSON.parse(text)));
  const prefix = `integer ${Math.random()}:`;
  const quoted = text.replace(STRING_OR_NUMBER, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${prefix}${token}"` : token,
  );
  const changed = JSON.stringify(change(JSON.parse(quoted)));
  return changed.replace(new RegExp(`"${prefix}(-?\\d+)"`, "g"), "$1");
}
