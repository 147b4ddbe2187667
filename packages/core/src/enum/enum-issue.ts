import type { Issue, Message } from "../base/issue.ts";
import { isBlank, isText, show, type Value } from "../base/text.ts";

const MOST_CHOICES = 5;

/** What makes two texts a near miss: letter case, word separators, or how a number is written. */
export function roughly(text: string): string {
  if (Number.isSafeInteger(Number(text))) return `${Number(text)}`;
  return text
    .trim()
    .toLowerCase()
    .replace(/(\p{L})[\s_-]+(?=[\p{L}\d])/gu, "$1");
}

/** The advice that lists what may be given. */
export function expecting(choices: readonly Value[]): string {
  const shown = choices.slice(0, MOST_CHOICES).map(show).join(", ");
  return `expected ${shown || "none"}${choices.length > MOST_CHOICES ? ", …" : ""}`;
}

/** The issue for a refused input. `subject` is what the message calls the enum. */
export function enumIssue(
  received: unknown,
  expected: readonly string[],
  advice: string,
  subject = "value",
  blank: boolean = isBlank(received),
): Issue {
  const problem = blank ? `Missing ${subject}` : `Invalid ${subject} ${show(received)}`;
  return {
    code: blank ? "required" : "invalid_member",
    path: [],
    received,
    expected,
    message: `${problem}: ${advice}`,
  };
}

/** The issue with the user's own message, if there is one. */
export function reworded(issue: Issue, message: Message | undefined): Issue {
  if (!message) return issue;
  return { ...issue, message: isText(message) ? message : message(issue) };
}
