import type { Value } from "@polyenum/core";

// A type that is picked out of a tuple has no name, so the compiler's messages list its literals.
/** A database whose SQL this package writes. */
export type Dialect = ["postgres" | "sqlite" | "mysql"][0];

/** Refuses text that no database would give back as it was. */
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

/** Refuses a name or label that Postgres would refuse or, worse, cut short without an error. */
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

/** The bytes of some text, as MySQL writes them. */
export const hexLiteral = (text: string): string =>
  `X'${utf8(text)
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("")}'`;

/** A literal that means the same whatever the session's setting for backslashes. */
export function literal(value: Value, dialect: Dialect = "postgres"): string {
  if (typeof value === "number") return `${value}`;
  const quoted = `'${storable(value).replaceAll("'", "''")}'`;
  if (dialect === "sqlite" || !value.includes("\\")) return quoted;
  if (dialect === "postgres") return `E${quoted.replaceAll("\\", "\\\\")}`;
  return `_utf8mb4 ${hexLiteral(value)}`;
}

/** The text of a Postgres array. */
export const arrayText = (items: readonly unknown[]): string =>
  `{${items.map((item) =>
    Array.isArray(item)
      ? arrayText(item)
      : item == null
        ? "NULL"
        : `"${String(item).replace(/["\\]/g, "\\$&")}"`,
  )}}`;

/** Maps the items of an array of any depth. SQL's NULL stays. */
export const mapItems = (items: unknown, map: (item: unknown) => unknown): unknown =>
  Array.isArray(items)
    ? items.map((item) => mapItems(item, map))
    : items == null
      ? items
      : map(items);
