import type { JsonSchema } from "../base/standard.ts";
import { isOpenApi } from "../enum/wire.ts";
import type { Finding } from "./collect-issues.ts";
import type { Refusal } from "./refusal.ts";
import type { JsonContext, Subject } from "./subject.ts";

/**
 * One problem that a `Rule` found with an input. The adapter turns each fault into a validator's
 * error, according to the fault's `kind`:
 *
 * - `"member"`: the input is not a member. `refusal` has the choices and the wording.
 * - `"too_big"` and `"too_small"`: a list has `count` items, which is above or below `limit`.
 * - `"not_object"`: the input should have been an object.
 * - `"other"`: any other problem, which `message` describes.
 * - `"native"`: one of the validator's own schemas failed, and `issue` holds its error.
 */
export type Fault = Omit<Finding, "path"> & { readonly path: (string | number)[] } & (
    | { readonly kind: "member"; readonly refusal: Refusal }
    | {
        readonly kind: "too_big" | "too_small";
        readonly limit: number;
        readonly count: number;
        readonly message: string;
      }
    | { readonly kind: "not_object" | "other"; readonly message: string }
    // Core never creates this kind. It comes from a rule that an adapter wraps around one of its
    // validator's schemas, such as the schema for a record's values.
    | { readonly kind: "native"; readonly issue: unknown }
  );

export type { JsonContext };

/**
 * Core's description of what a schema accepts and returns, independent of any validator. An adapter
 * turns a rule into a schema of its validator.
 *
 * A rule's "output" is any result that `decode` can return for valid input.
 */
export interface Rule {
  /**
   * Decodes an input and returns the output. Each problem is added to `faults`, and the caller must
   * ignore the result if any was added.
   *
   * `context` is for the adapter's own use. Core only passes it on to the rules that the adapter
   * built from the user's own schemas, which were given to `recordOf` or as fields of a `unionOf`.
   */
  decode(input: unknown, faults: Fault[], context?: unknown): unknown;
  /**
   * Converts a result of `decode` to the form that is sent or stored, such as a name to its value.
   * It does not validate, and returns anything that it does not recognise unchanged.
   */
  encode(output: unknown): unknown;
  /** Checks whether the argument is already a valid output of this rule, without casting it. */
  is(output: unknown): boolean;
  /**
   * Returns the rule's JSON Schema. A rule that wraps a validator's schema lacks this method if
   * that validator cannot produce JSON Schema.
   */
  jsonSchema?(context: JsonContext): JsonSchema;
  /**
   * Whether the key may be missing when this rule checks a property of an object. For a missing
   * key, `decode` is called with `undefined`.
   */
  readonly optional?: boolean;
  /**
   * Returns the input to use in place of a missing key. Only rules with a default have this
   * function.
   */
  readonly default?: (() => unknown) | undefined;
}

/** The result of decoding an input with a `Rule`, as `outcomeOf` returns it. */
export interface Outcome {
  /** The decoded result. Ignore it unless `faults` is empty. */
  readonly output: unknown;
  /** The problems with the input. The list is empty if the input is valid. */
  readonly faults: readonly Fault[];
}

/**
 * Decodes an input with a rule, and returns an `Outcome` that holds the output and the faults. The
 * output is meaningful only if there are no faults.
 *
 * @example
 * const rule = listRule(defineEnum({ pending: 0, shipped: 1 }));
 * outcomeOf(rule, [1]); // => { output: ["shipped"], faults: [] }
 * outcomeOf(rule, ["lost"]).faults[0]?.path; // => [0]
 */
export function outcomeOf(rule: Pick<Rule, "decode">, input: unknown): Outcome {
  const faults: Fault[] = [];
  return { output: rule.decode(input, faults), faults };
}

/** Creates the fault for an input that is not a member. */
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

/** Creates the fault for an input that should have been an object. */
export const notObjectFault = (received: unknown): Fault => ({
  kind: "not_object",
  path: [],
  received,
  message: "Expected an object",
});

/**
 * Adds `key` to the front of the path of every fault from index `start` onwards. Call this after
 * decoding the value under that key.
 */
export function nest(faults: readonly Fault[], start: number, key: string | number): void {
  for (const fault of faults.slice(start)) fault.path.unshift(key);
}

/**
 * Checks whether a JSON Schema should list one spelling per member, such as `"shipped"`, rather
 * than every spelling, such as `"shipped"`, `1` and `"1"`.
 */
export function isTerse(subject: Subject, { io, target, style }: JsonContext): boolean {
  if (style === "uncoerced") return false;
  return (
    io === "output" || style !== undefined || isOpenApi(target) || !!subject.options.describeAs
  );
}
