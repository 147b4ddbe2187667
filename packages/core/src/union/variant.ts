// One variant's walk over its fields: decoding, encoding and checking.
import { type Fault, nest, type Rule } from "../rules/rule.ts";
import { isEnum } from "./fields.ts";
import { isConstructing, isOutputOf, makingOf, rememberAsMade } from "./made.ts";
import type { Field } from "./types.ts";

type Fields = Record<string, unknown>;

/** A key of a variant, with the rule for what stands under it. */
export interface Step {
  readonly key: string;
  readonly field: Field;
  /** Whether every object inherits the key, as with `constructor`. */
  readonly inherited: boolean;
  /** Whether reading the rule's output again could change it. An enum's rule never does. */
  readonly mayTransform: boolean;
  readonly rule: Rule;
}

export const stepOf = (key: string, field: Field, rule: Rule): Step => ({
  key,
  field,
  inherited: key in Object.prototype,
  mayTransform: !isEnum(field),
  rule,
});

export const read = (input: Fields, { key, inherited }: Step): unknown =>
  inherited && !Object.hasOwn(input, key) ? undefined : input[key];

/** Keeps what the step's field once returned. An object may have been changed since, so it is checked. */
function keep(step: Step, value: unknown, faults: Fault[], context: unknown): unknown {
  if (typeof value === "object" && value !== null) step.rule.decode(value, faults, context);
  return value;
}

/** Decodes each field into `output`. One that gives `undefined` is left out. */
export function decodeFields(
  steps: readonly Step[],
  input: Fields,
  output: Fields,
  faults: Fault[],
  context: unknown,
): void {
  const making = isConstructing() ? makingOf(input) : undefined;
  let transformed = making !== undefined;
  for (const step of steps) {
    const start = faults.length;
    const given = read(input, step);
    const value =
      making && isOutputOf(making, step.key, step.field, given)
        ? keep(step, given, faults, context)
        : step.rule.decode(given, faults, context);
    if (faults.length > start) nest(faults, start, step.key);
    else if (value !== undefined) output[step.key] = value;
    if (step.mayTransform && value !== given) transformed = true;
  }
  // Remembering costs time, so it is done only where a second reading could differ.
  if (transformed) rememberAsMade(output, steps);
}

export function encodeFields(steps: readonly Step[], data: Fields): Fields {
  const present = steps.filter((step) => read(data, step) !== undefined);
  return Object.fromEntries(present.map(({ key, rule }) => [key, rule.encode(data[key])]));
}

export const hasFields = (steps: readonly Step[], data: Fields): boolean =>
  steps.every((step) => step.rule.is(read(data, step)));
