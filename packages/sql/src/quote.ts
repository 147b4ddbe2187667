import type { Value } from "@polyenum/core";

// Writing `[…][0]` around the three strings makes TypeScript forget the name of this type. A
// compile error then lists the strings instead of just saying `Dialect`.
/** A database that this package can write SQL for. Use "mysql" for MariaDB too. */
export type Dialect = ["postgres" | "sqlite" | "mysql"][0];

/** Returns the text, or throws if it has a character that a database could not store unchanged. */
function storable(text: string): string {
  if (!/[\0\p{Surrogate}]/u.test(text)) return text;
  throw new TypeError(
    `${JSON.stringify(text)} holds a NUL or half a surrogate pair, which SQL cannot store`,
  );
}

function utf8(text: string): number[] {
  const bytes = encodeURIComponent(storable(text)).match(/%..|./g) ?? [];
  return bytes.map((byte) =>
    byte.length > 1 ? Number.parseInt(byte.slice(1), 16) : byte.charCodeAt(0),
  );
}

/**
 * Returns the text, or throws if it is longer than 63 bytes. Postgres would refuse a longer label,
 * and would silently shorten a longer identifier.
 */
export function checkLength(text: string, what: string): string {
  const { length } = utf8(text);
  if (length > 63) {
    throw new TypeError(
      `The ${what} ${JSON.stringify(text)} is ${length} bytes long, but Postgres holds at most 63`,
    );
  }
  return text;
}

export function identifier(name: string, dialect: Dialect = "postgres"): string {
  if (typeof name !== "string" || utf8(name).length === 0)
    throw new TypeError("An SQL identifier must be text that is not empty");
  if (dialect === "postgres") checkLength(name, "identifier");
  const mark = dialect === "mysql" ? "`" : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** Returns the UTF-8 bytes of a text as a MySQL hexadecimal literal, such as `X'6869'` for "hi". */
export const hexLiteral = (text: string): string =>
  `X'${utf8(text)
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("")}'`;

/**
 * Returns a string or number as an SQL literal. The literal means the same whether or not the
 * database session treats a backslash as an escape character.
 */
export function literal(value: Value, dialect: Dialect = "postgres"): string {
  if (typeof value === "number") return `${value}`;
  const quoted = `'${storable(value).replaceAll("'", "''")}'`;
  if (dialect === "sqlite" || !value.includes("\\")) return quoted;
  if (dialect === "postgres") return `E${quoted.replaceAll("\\", "\\\\")}`;
  return `_utf8mb4 ${hexLiteral(value)}`;
}

/** Returns an array in Postgres's text format, such as `{"a","b",NULL}`. */
export const arrayText = (items: readonly unknown[]): string =>
  `{${items.map((item) =>
    Array.isArray(item)
      ? arrayText(item)
      : item == null
        ? "NULL"
        : `"${String(item).replace(/["\\]/g, "\\$&")}"`,
  )}}`;

/** Applies `map` to each item of an array of any depth. Null and undefined stay as they are. */
export const mapItems = (items: unknown, map: (item: unknown) => unknown): unknown =>
  Array.isArray(items)
    ? items.map((item) => mapItems(item, map))
    : items == null
      ? items
      : map(items);
