import { hexLiteral, literal } from "../quote.ts";
import { collationFor } from "./collation.ts";

/** The `varchar` type that holds these texts and tells them apart. */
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

/** The native `ENUM` type with these labels. */
export function enumType(labels: readonly string[]): string {
  const rest = `(${labels.map(enumLabel).join(",")})${collationFor(labels)}`;
  // drizzle-kit compares a lower-case "enum" with the live column, but also takes it apart at its
  // commas and brackets and quotes it again. It leaves an upper-case one alone.
  const survivesKit = rest.endsWith(")") && !labels.some((label) => /[,('\\]/.test(label));
  return (survivesKit ? "enum" : "ENUM") + rest;
}
