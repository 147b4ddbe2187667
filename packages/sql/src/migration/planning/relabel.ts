import { parse as parseArray } from "postgres-array";
import { arrayText, mapItems } from "../../quote.ts";

/** SQL with its labels rewritten, and the text in it that may be a label but was left alone. */
export interface Relabelled {
  readonly sql: string;
  /** Text that is written as a label, but that Postgres casts only when the SQL runs. */
  readonly castLate: readonly string[];
  /** Constants within an expression whose result is cast to the type. */
  readonly computed: readonly string[];
  /** All other constants. */
  readonly plain: readonly string[];
}

const TEXT_CAST = String.raw`::(?:text|character varying|bpchar|name|cstring)(?:\(\d+\))?(?:\[\])?\)`;

/**
 * Rewrites the labels in SQL that Postgres wrote. There, every constant of the type is a literal
 * with a cast, `'a'::shop.status`, so other text that happens to equal a label is left alone.
 * `type` is the name as Postgres writes it, with `standard_conforming_strings` on.
 */
export function relabel(sql: string, type: string, map: (label: string) => string): Relabelled {
  const cast = `::${type.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}(?![\\w$"])`;
  const tokens = new RegExp(
    [
      // An identifier and a function's quoted body, either of which may hold a quote.
      `"(?:[^"]|"")*"`,
      String.raw`\nAS (?<tag>\$\w*\$)[^]*\k<tag>`,
      // A literal, and any cast to the type, also by way of text.
      String.raw`'(?<quoted>(?:[^']|'')*)'(?=(?<via>(?:${TEXT_CAST})*)${cast}(?<array>\[\])?|)`,
      String.raw`\(|\)(?<closesCast>${cast})?`,
    ].join("|"),
    "g",
  );
  const castLate: string[] = [];
  const computed: string[] = [];
  const plain: string[] = [];
  // For each open bracket, how many plain constants came before it.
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
    // As Postgres writes it, so that the result compares with what it writes afterwards.
    return `'${mapped.replaceAll("'", "''")}'`;
  }

  const rewritten = sql.replace(tokens, (token, ...rest) => rewrite(token, rest.at(-1)));
  return { sql: rewritten, castLate, computed, plain };
}
