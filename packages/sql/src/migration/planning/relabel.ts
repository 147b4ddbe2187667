import { parse as parseArray } from "postgres-array";
import { arrayText, mapItems } from "../../quote.ts";

/**
 * The result of `relabel`: the rewritten SQL, and the string constants that were found in the SQL.
 */
export interface Relabelled {
  readonly sql: string;
  /**
   * The labels that are cast to the enum by way of text, as in `'sent'::text::status`. Postgres
   * does that cast only when the SQL runs. `relabel` rewrites these labels too.
   */
  readonly castLate: readonly string[];
  /**
   * The strings inside an expression whose result is cast to the enum, as in
   * `coalesce(note, 'sent')::status`. They are not rewritten.
   */
  readonly computed: readonly string[];
  /** Every string that is not itself cast to the enum, including those in `computed`. */
  readonly plain: readonly string[];
}

const TEXT_CAST = String.raw`::(?:text|character varying|bpchar|name|cstring)(?:\(\d+\))?(?:\[\])?\)`;

/**
 * Replaces each enum constant's label in `sql` with `map(label)`. The SQL must have been printed by
 * Postgres, with `standard_conforming_strings` on. Postgres prints every constant of the enum with
 * a cast, as in `'sent'::shop.status`, so other text that happens to equal a label is left alone.
 * `type` is the enum's name as Postgres prints it.
 */
export function relabel(sql: string, type: string, map: (label: string) => string): Relabelled {
  const cast = `::${type.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![\\w$"])`;
  const tokens = new RegExp(
    [
      // A quoted identifier or a function's dollar-quoted body is matched whole, so that a quote
      // inside it is not mistaken for the start of a string.
      `"(?:[^"]|"")*"`,
      String.raw`\nAS (?<tag>\$\w*\$)[^]*\k<tag>`,
      // This matches a string. It also captures any cast to the enum that follows, such as
      // `::status` or `::text::status`.
      String.raw`'(?<quoted>(?:[^']|'')*)'(?=(?<via>(?:${TEXT_CAST})*)${cast}(?<array>\[\])?|)`,
      String.raw`\(|\)(?<closesCast>${cast})?`,
    ].join("|"),
    "g",
  );
  const castLate: string[] = [];
  const computed: string[] = [];
  const plain: string[] = [];
  // For each bracket that is still open, this holds the length that `plain` had when it opened.
  const brackets: number[] = [];

  function rewrite(
    token: string,
    { quoted, via, array, closesCast }: Partial<Record<string, string>>,
  ): string {
    if (token === "(") brackets.push(plain.length);
    if (token.startsWith(")")) {
      const start = brackets.pop();
      if (closesCast) computed.push(...plain.slice(start));
    }
    if (quoted === undefined) return token;
    const text = quoted.replaceAll("''", "'");
    if (via === undefined) {
      plain.push(text);
      return token;
    }
    const mapLabel = (label: unknown): string => {
      if (via) castLate.push(String(label));
      return map(String(label));
    };
    const mapped = array
      ? text.slice(0, text.indexOf("{")) +
        arrayText(parseArray(text).map((item) => mapItems(item, mapLabel)))
      : mapLabel(text);
    // The string is quoted exactly as Postgres would print it, because the rewritten SQL is later
    // compared with what Postgres prints for the recreated object.
    return `'${mapped.replaceAll("'", "''")}'`;
  }

  const rewritten = sql.replace(tokens, (token, ...rest) => rewrite(token, rest.at(-1)));
  return { sql: rewritten, castLate, computed, plain };
}
