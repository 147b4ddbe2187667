// MySQL's usual collations take some different texts for equal, so a search for one member would
// find the rows of another.

const BY_BYTES = " character set utf8mb4 collate utf8mb4_bin";
// utf8mb4_bin ignores trailing spaces. MySQL and MariaDB name the collation that does not
// differently, and each runs only the comment that is meant for it.
const BY_BYTES_UNPADDED =
  " character set utf8mb4 /*!80017 collate utf8mb4_0900_bin */ /*M! collate utf8mb4_nopad_bin */";

const withoutPadding = (text: string): string => text.replace(/ +$/, "");

const withoutAccentsOrCase = (text: string): string =>
  text.normalize("NFKD").replace(/\p{M}/gu, "").toUpperCase();

/** In utf8mb4_general_ci, "ß" is "s", and all emoji and other characters past U+FFFF are one. */
const asGeneral = (text: string): string =>
  withoutPadding(
    withoutAccentsOrCase(text.replace(/[\u{10000}-\u{10ffff}]/gu, "\ufffd").replaceAll("ß", "s")),
  );

const collideBy = (texts: readonly string[], keyOf: (text: string) => string): boolean =>
  new Set(texts.map(keyOf)).size < texts.length;

/** The other usual collations follow Unicode's, in which "æ" is "ae" and "か" is "カ". */
function collideInUnicode(texts: readonly string[]): boolean {
  const { compare } = new Intl.Collator("en", { sensitivity: "base" });
  const sorted = texts.map((text) => text.replace(/[\p{Z}\p{C}\p{M}]+$/u, "")).sort(compare);
  return sorted.slice(1).some((text, index) => compare(text, sorted[index] ?? "") === 0);
}

/** What a MySQL column's type must end with to tell these texts apart. Usually nothing. */
export function collationFor(texts: readonly string[]): string {
  if (collideBy(texts, withoutPadding)) return BY_BYTES_UNPADDED;
  const collide =
    collideBy(texts, withoutAccentsOrCase) ||
    collideBy(texts, asGeneral) ||
    collideInUnicode(texts);
  return collide ? BY_BYTES : "";
}
