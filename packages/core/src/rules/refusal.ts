import type { Message } from "../base/issue.ts";
import type { Value } from "../base/text.ts";
import { type Explain, mark } from "./mark.ts";
import { asSubject, type SubjectLike } from "./subject.ts";

/** The options that the schema functions of every adapter take. */
export interface SchemaOptions {
  /**
   * The error message for input that is not a member. It replaces both the validator's message and
   * the enum's `message` option.
   */
  readonly message?: Message | undefined;
}

/**
 * What an adapter needs to reject input that is not a member, with the same error that its
 * validator's plain enum would give.
 */
export interface Refusal {
  /**
   * The spellings to list in the validator's error, one per member. The array itself carries a
   * mark, so an adapter can get `explain` back with `markOf(choices)` from any error that keeps the
   * array.
   */
  readonly choices: Value[];
  /** Returns polyenum's `Issue` for a refused input. Pass this function to `mark`. */
  readonly explain: Explain;
  /**
   * Returns the user's custom message for a refused input. This property is `undefined` if neither
   * the schema nor the enum has a `message` option, and the adapter should then keep the
   * validator's message.
   */
  readonly message: ((received: unknown) => string) | undefined;
}

/**
 * Returns the `Refusal` for a `Subject` or a defined enum. It holds what an adapter needs to reject
 * input that is not a member: the `choices` to list, the `explain` function for the mark, and any
 * custom `message`.
 *
 * @example
 * const refusal = refusalOf(defineEnum({ pending: 0, shipped: 1 }), { message: "Pick one" });
 * refusal.choices; // => ["pending", "shipped"]
 * refusal.message?.("lost"); // => "Pick one"
 * refusal.explain("").code; // => "required"
 */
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
