import type { Message } from "../base/issue.ts";
import type { Value } from "../base/text.ts";
import { type Explain, mark } from "./mark.ts";
import { asSubject, type SubjectLike } from "./subject.ts";

/** The options that every adapter's schemas take. */
export interface SchemaOptions {
  /** Replaces the validator's message, and the enum's own `message`. */
  readonly message?: Message | undefined;
}

/** What an adapter needs to refuse an input as its validator's own enum would. */
export interface Refusal {
  /** What the validator's own enum would list. The array is marked with `explain`. */
  readonly choices: Value[];
  readonly explain: Explain;
  /** The custom message for an input. Absent when the validator's own should stand. */
  readonly message: ((received: unknown) => string) | undefined;
}

/** How a schema for this enum refuses input. */
export function refusalOf(given: SubjectLike, options?: SchemaOptions): Refusal {
  const subject = asSubject(given);
  const message = options?.message ?? subject.options.message;
  const explain: Explain = (received) => subject["~issue"](received, message);
  return {
    choices: mark([...subject.choices], explain),
    explain,
    message: message ? (received) => explain(received).message : undefined,
  };
}
