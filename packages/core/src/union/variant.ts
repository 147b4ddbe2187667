// One variant's walk over its fields: decoding, encoding and checking.
import { type Fault, nest, type Rule } from "../rules/rule.ts";
import { rememberAsMade } from "./made.ts";

type Fields = Record<string, unknown>;

/** A key of a variant, with the rule for what stands under it. */
export interface Step {
  readonly key: string;
  /** Whether every object inherits the key, as with `constructor`. */
  readonly inherited: boolean;
  /** Whether reading the rule's output again could change it. An enum's rule never does. */
  readonly mayTransform: boolean;
  readonly rule: Rule;
}

export const stepOf = (key: string, rule: Rule, mayTransform: boolean): Step => ({
  key,
  inherited: key in Object.prototype,
  mayTransform,
  rule,
});

export const read = (input: Fields, { key, inherited }: Step): unknown =>
  inherited && !Object.hasOwn(input, key) ? undefined : input[key];

/** Decodes each field into `output`. One that gives `undefined` is left out. */
export function decodeFields(
  steps: readonly Step[],
  input: Fields,
  output: Fields,
  faults: Fault[],
  context: unknown,
): void {
  let transformed = false;
  for (const step of steps) {
    const start = faults.length;
    const given = read(input, step);
    const value = step.rule.decode(given, faults, context);
    if (faults.length > start) nest(faults, start, step.key);
    else if (value !== undefined) output[step.key] = value;
    if (step.mayTransform && value !== given) transformed = true;
  }
  // Remembering costs time, so it is done only where a second reading could differ.
  if (transformed) rememberAsMade(output);
}

export function encodeFields(steps: readonly Step[], data: Fields): Fields {
  const present = steps.filter((step) => read(data, step) !== undefined);
  return Object.fromEntries(present.map(({ key, rule }) => [key, rule.encode(data[key])]));
}

export const hasFields = (steps: readonly Step[], data: Fields): boolean =>
  steps.every((step) => step.rule.is(read(data, step)));
