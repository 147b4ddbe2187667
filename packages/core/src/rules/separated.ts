// Supports the `separator` option of `listOf`, for lists that arrive as a single string, such as
// `?status=a,b`.

import type { JsonSchema } from "../base/standard.ts";
import { isBlank, isText, show } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import type { Subject } from "./subject.ts";

/**
 * Throws a `TypeError` if the separator is not a non-empty string. Also throws if one of the enum's
 * spellings or `blank` inputs contains the separator, because splitting would cut that text in two.
 */
export function checkSeparator(subject: Subject, separator: string): void {
  if (!isText(separator) || separator === "") {
    throw new TypeError(`listOf needs text as its separator, not ${show(separator)}`);
  }
  const held = [...subject.spellings, ...blanksOf(subject.options)].find((spelling) =>
    `${spelling}`.includes(separator),
  );
  if (held !== undefined) {
    throw new TypeError(
      `listOf cannot split on ${show(separator)}, which the spelling ${show(held)} holds: choose another separator`,
    );
  }
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/**
 * Returns the JSON Schema of a string that holds up to `max` spellings, joined by the separator.
 */
export function describeSeparated(subject: Subject, separator: string, max: number): JsonSchema {
  const spellings = new Set(
    [...subject.spellings, ...blanksOf(subject.options)].map((one) => escaped(`${one}`)),
  );
  // `spaces` matches the padding around an item, and must exclude a separator that is white space.
  // Otherwise the pattern could match a text in many ways, and would backtrack almost without end.
  const spaces = isBlank(separator) ? `[^\\S${separator}]*` : "\\s*";
  const item = `${spaces}(?:(?:${[...spellings].join("|")})${spaces})?`;
  const more = `(?:${escaped(separator)}${item}){0,${Math.max(max - 1, 0)}}`;
  return { type: "string", pattern: `^${item}${more}$` };
}
