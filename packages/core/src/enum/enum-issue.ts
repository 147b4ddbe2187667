import type { Issue, Message } from "../issue.ts";
import { isBlank, isText, show } from "../text.ts";
import type { Value } from "./types.ts";

/** What makes two texts a near miss: letter case, separators, or the way a number is written. */
export const roughly = (text: string): string =>
  `${+text || text}`.toLowerCase().replace(/[\s_-]/g, "");

/** The issue for a refused input. Its message offers `guess`, or else the first few `choices`. */
export function enumIssue(
  received: unknown,
  expected: readonly string[],
  choices: readonly Value[],
  name = "value",
  guess?: Value,
  message?: Message,
): Issue {
  const blank = isBlank(received);
  const issue: Issue = {
    code: blank ? "required" : "invalid_member",
    path: [],
    received,
    expected,
    message: `${blank ? `Missing ${name}` : `Invalid ${name} ${show(received)}`}: ${
      guess == null || blank
        ? `expected ${choices.slice(0, 5).map(show).join(", ")}${choices.length > 5 ? ", …" : ""}`
        : `did you mean ${show(guess)}?`
    }`,
  };
  return message ? { ...issue, message: isText(message) ? message : message(issue) } : issue;
}
