import type { JsonSchema } from "../base/standard.ts";
import { isOpenApi } from "../enum/wire.ts";
import type { Finding } from "./collect-issues.ts";
import type { Refusal } from "./refusal.ts";
import type { JsonContext, Subject } from "./subject.ts";

/** What a rule found wrong. An adapter turns each kind into its validator's own issue. */
export type Fault = Omit<Finding, "path"> & { readonly path: (string | number)[] } & (
    | { readonly kind: "member"; readonly refusal: Refusal }
    | {
        readonly kind: "too_big" | "too_small";
        readonly limit: number;
        readonly count: number;
        readonly message: string;
      }
    | { readonly kind: "not_object" | "other"; readonly message: string }
    // Raised by an adapter's rule for one of its validator's own schemas.
    | { readonly kind: "native"; readonly issue: unknown }
  );

export type { JsonContext };

/** A schema in no validator's terms: all that an adapter translates. */
export interface Rule {
  /**
   * The output for an input. It means nothing if this added to `faults`. `context` is the adapter's
   * own, and reaches the rules that it made for its validator's schemas.
   */
  decode(input: unknown, faults: Fault[], context?: unknown): unknown;
  /** The reverse. What is no output of this rule passes unchanged. */
  encode(output: unknown): unknown;
  /** Whether this is an output already. */
  is(output: unknown): boolean;
  /** Absent where the validator has no JSON Schema. */
  jsonSchema?(context: JsonContext): JsonSchema;
  /** Whether an object may lack the key. `decode` then gets `undefined`. */
  readonly optional?: boolean;
  /** The input that stands in for a missing key, if one does. */
  readonly default?: (() => unknown) | undefined;
}

/** What a rule gives for an input. The output means nothing if there are faults. */
export interface Outcome {
  readonly output: unknown;
  readonly faults: readonly Fault[];
}

/** Decodes an input by a rule, and collects its faults. */
export function outcomeOf(rule: Pick<Rule, "decode">, input: unknown): Outcome {
  const faults: Fault[] = [];
  return { output: rule.decode(input, faults), faults };
}

/** The fault for an input that is no member. */
export const memberFault = (
  refusal: Refusal,
  received: unknown,
  path: Fault["path"] = [],
): Fault => ({
  kind: "member",
  path,
  received,
  refusal,
  explain: refusal.explain,
});

/** The fault for an input that should have been an object. */
export const notObjectFault = (received: unknown): Fault => ({
  kind: "not_object",
  path: [],
  received,
  message: "Expected an object",
});

/** Puts the faults from `start` on under a key. */
export function nest(faults: readonly Fault[], start: number, key: string | number): void {
  for (const fault of faults.slice(start)) fault.path.unshift(key);
}

/** Whether to give the one form that a client should send, and not all that are accepted. */
export function isTerse(subject: Subject, { io, target, style }: JsonContext): boolean {
  if (style === "uncoerced") return false;
  return (
    io === "output" || style !== undefined || isOpenApi(target) || !!subject.options.describeAs
  );
}
