// Lists that come as one text, such as `?status=a,b`.

import type { JsonSchema } from "../base/standard.ts";
import { isBlank, isText, show } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import type { Subject } from "./subject.ts";

/** Refuses a separator that could not tell the enum's spellings apart. */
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

/** The JSON Schema of such a text, with up to `max` spellings. */
export function describeSeparated(subject: Subject, separator: string, max: number): JsonSchema {
  const spellings = new Set(
    [...subject.spellings, ...blanksOf(subject.options)].map((one) => escaped(`${one}`)),
  );
  // White space that could also be the separator would let the pattern backtrack without end.
  const spaces = isBlank(separator) ? `[^\\S${separator}]*` : "\\s*";
  const item = `${spaces}(?:(?:${[...spellings].join("|")})${spaces})?`;
  const more = `(?:${escaped(separator)}${item}){0,${Math.max(max - 1, 0)}}`;
  return { type: "string", pattern: `^${item}${more}$` };
}
