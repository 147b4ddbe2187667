import type { Issue, Message } from "../base/issue.ts";
import { isBlank, isText, show, type Value } from "../base/text.ts";

const MOST_CHOICES = 5;

/**
 * Simplifies text so that near matches become equal, for the "did you mean" hint in error messages.
 * Letter case, word separators and the way an integer is written are all ignored, so "In Progress"
 * matches "in_progress" and "01" matches "1".
 */
export function roughly(text: string): string {
  if (Number.isSafeInteger(Number(text))) return `${Number(text)}`;
  return text
    .trim()
    .toLowerCase()
    .replace(/(\p{L})[\s_-]+(?=[\p{L}\d])/gu, "$1");
}

/** Returns the part of an error message that lists the first few choices: `expected "a", "b"`. */
export function expecting(choices: readonly Value[]): string {
  const shown = choices.slice(0, MOST_CHOICES).map(show).join(", ");
  return `expected ${shown || "none"}${choices.length > MOST_CHOICES ? ", …" : ""}`;
}

/**
 * Creates the issue for input that an enum refused. In the message
 * `Invalid status "lost": expected "open"`, `subject` is the word "status", and `advice` is the
 * part after the colon.
 */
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

/** Returns the issue with the user's custom message, or unchanged if there is no custom message. */
export function reworded(issue: Issue, message: Message | undefined): Issue {
  if (!message) return issue;
  return { ...issue, message: isText(message) ? message : message(issue) };
}
