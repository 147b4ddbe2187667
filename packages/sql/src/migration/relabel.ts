import { parse as parseArray } from "postgres-array";
import { arrayText, literal, mapItems } from "../quote.ts";

/**
 * Rewrites the labels in SQL that Postgres wrote. There, every constant of the type is a literal
 * with a cast, `'a'::shop.status`, so other text that happens to equal a label is left alone.
 * `type` is the name as Postgres writes it, with `standard_conforming_strings` on.
 */
export function relabel(sql: string, type: string, map: (label: string) => string): string {
  const name = type.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  // An identifier, which may hold a quote, or a literal and any cast to the type, also by way of text.
  const tokens = new RegExp(
    `"(?:[^"]|"")*"|'((?:[^']|'')*)'((?:::(?:text|character varying)\\))?::${name}(?![\\w$"])(\\[\\])?)?`,
    "g",
  );
  return sql.replace(tokens, (token, quoted?: string, cast = "", isArray?: string) => {
    if (quoted === undefined) return token;
    const text = quoted.replaceAll("''", "'");
    if (!isArray) return literal(cast ? map(text) : text) + cast;
    const bounds = text.slice(0, text.indexOf("{"));
    const items = parseArray(text).map((item) => mapItems(item, (label) => map(String(label))));
    return literal(bounds + arrayText(items)) + cast;
  });
}
