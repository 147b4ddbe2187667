import { hexLiteral, literal } from "../quote.ts";
import { collationFor } from "./collation.ts";

/**
 * Returns a MySQL `varchar` type that is long enough for these texts. It includes a collation if
 * MySQL would otherwise treat two of them as equal.
 */
export function varcharType(texts: readonly string[]): string {
  const length = texts.reduce((most, text) => Math.max(most, text.length), 255);
  return `varchar(${length})${collationFor(texts)}`;
}

function enumLabel(label: string): string {
  const refuse = (reason: string): never => {
    throw new TypeError(
      `A MySQL ENUM cannot hold ${JSON.stringify(label)}, as ${reason}: use mysqlColumn`,
    );
  };
  if (label.endsWith(" ")) refuse("it drops trailing spaces");
  if (/[\u{10000}-\u{10ffff}]/u.test(label))
    refuse('a dump of the table has "?" for each emoji or other character past U+FFFF');
  return label.includes("\\") ? hexLiteral(label) : literal(label, "mysql");
}

/** Returns the SQL of a MySQL `ENUM` type with these labels. */
export function enumType(labels: readonly string[]): string {
  const rest = `(${labels.map(enumLabel).join(",")})${collationFor(labels)}`;
  // Lower-case "enum" is preferred, because drizzle-kit can compare it with the column in the
  // database. But drizzle-kit splits a lower-case type at commas and parentheses, and quotes the
  // parts again. Where that would damage a label or the collation, upper-case "ENUM" is used, which
  // drizzle-kit leaves alone.
  const survivesKit = rest.endsWith(")") && !labels.some((label) => /[,('\\]/.test(label));
  return (survivesKit ? "enum" : "ENUM") + rest;
}
