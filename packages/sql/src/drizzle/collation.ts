// Chooses a collation for a MySQL column. MySQL's usual collations treat some different strings as
// equal, such as "a" and "A", so a search for one member could find the rows of another.

const BY_BYTES = " character set utf8mb4 collate utf8mb4_bin";
// Even utf8mb4_bin ignores trailing spaces. MySQL and MariaDB each have a collation that respects
// them, but under different names. Only MySQL runs the SQL comment that starts with `!80017`, and
// only MariaDB runs the one that starts with `M!`.
const BY_BYTES_UNPADDED =
  " character set utf8mb4 /*!80017 collate utf8mb4_0900_bin */ /*M! collate utf8mb4_nopad_bin */";

const withoutPadding = (text: string): string => text.replace(/ +$/, "");

const withoutAccentsOrCase = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase();

/**
 * Reduces a text to what the collation utf8mb4_general_ci compares. That collation treats "ß" as
 * "s", and treats all emoji and other characters above U+FFFF as the same character.
 */
const asGeneral = (text: string): string =>
  withoutPadding(
    withoutAccentsOrCase(text.replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd").replaceAll("ß", "s")),
  );

const collideBy = (texts: readonly string[], keyOf: (text: string) => string): boolean =>
  new Set(texts.map(keyOf)).size < texts.length;

/**
 * Checks whether two of the texts are equal under Unicode's collation rules, which most of MySQL's
 * usual collations follow. Under those rules, "æ" equals "ae" and "か" equals "カ".
 */
function collideInUnicode(texts: readonly string[]): boolean {
  const { compare } = new Intl.Collator("en", { sensitivity: "base" });
  const sorted = texts.map((text) => text.replace(/[\p{Z}\p{C}\p{M}]+$/u, "")).sort(compare);
  return sorted.slice(1).some((text, index) => compare(text, sorted[index] ?? "") === 0);
}

/**
 * Returns the clause to append to a MySQL column's type so that the column tells all these texts
 * apart. Returns "" if the usual collations already do, which is the common case.
 */
export function collationFor(texts: readonly string[]): string {
  if (collideBy(texts, withoutPadding)) return BY_BYTES_UNPADDED;
  const collide =
    collideBy(texts, withoutAccentsOrCase) ||
    collideBy(texts, asGeneral) ||
    collideInUnicode(texts);
  return collide ? BY_BYTES : "";
}
