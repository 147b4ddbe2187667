// Chooses a collation for a MySQL column. MySQL's usual collations treat some different strings as
// equal, such as "a" and "A", so a search for one member could find the rows of another.

const BY_BYTES = " character set utf8mb4 collate utf8mb4_bin";
// This clause is for texts that differ only in trailing spaces, which even utf8mb4_bin ignores.
// MySQL and MariaDB have different names for a collation that respects those spaces. So each name
// is in an SQL comment that only one of them runs: `!80017` for MySQL, and `M!` for MariaDB.
const BY_BYTES_UNPADDED =
  " character set utf8mb4 /*!80017 collate utf8mb4_0900_bin */ /*M! collate utf8mb4_nopad_bin */";

const withoutPadding = (text: string): string => text.replace(/ +$/, "");

const withoutAccentsOrCase = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase();

/**
 * Returns a key that is the same for texts that the collation utf8mb4_general_ci treats as equal.
 * Besides ignoring case, accents and trailing spaces, that collation treats "ß" as "s". It also
 * treats all emoji and other characters above U+FFFF as the same character.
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
 * Returns the `collate` clause that a MySQL column needs so that no two of these texts compare as
 * equal. Returns "" if MySQL's usual collations already tell them apart, which is the common case.
 */
export function collationFor(texts: readonly string[]): string {
  if (collideBy(texts, withoutPadding)) return BY_BYTES_UNPADDED;
  const collide =
    collideBy(texts, withoutAccentsOrCase) ||
    collideBy(texts, asGeneral) ||
    collideInUnicode(texts);
  return collide ? BY_BYTES : "";
}
