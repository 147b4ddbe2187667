// Decodes, encodes and checks the fields of a single variant of a union.
import { type Fault, nest, type Rule } from "../rules/rule.ts";
import { isEnum } from "./fields.ts";
import { isConstructing, isOutputOf, makingOf, rememberAsMade } from "./made.ts";
import type { Field } from "./types.ts";

type Fields = Record<string, unknown>;

/**
 * One field of a variant: its key, what `defineUnion` was given for that key, and the rule that
 * decodes and encodes the data under the key.
 */
export interface Step {
  readonly key: string;
  readonly field: Field;
  /**
   * Whether every object inherits this key, as with `constructor`. For such a key, only an own
   * property of the input is read.
   */
  readonly inherited: boolean;
  /**
   * Whether decoding the field's output a second time could change it. This is `false` if the field
   * is an enum, and `true` for every other field.
   */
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

/**
 * Returns `value` unchanged, because `step.rule` has already transformed it. An object is still
 * checked for faults, because the user may have mutated it since.
 */
function keep(step: Step, value: unknown, faults: Fault[], context: unknown): unknown {
  if (typeof value === "object" && value !== null) step.rule.decode(value, faults, context);
  return value;
}

/** Decodes each field of `input` into `output`. A field that decodes to `undefined` is left out. */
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
  // Remembering the object stops a constructor such as `Shape.of.circle` from transforming its
  // fields again. Remembering is slow, so it is skipped unless a field has transformed its value.
  if (transformed) rememberAsMade(output, steps);
}

export function encodeFields(steps: readonly Step[], data: Fields): Fields {
  const present = steps.filter((step) => read(data, step) !== undefined);
  return Object.fromEntries(present.map(({ key, rule }) => [key, rule.encode(data[key])]));
}

export const hasFields = (steps: readonly Step[], data: Fields): boolean =>
  steps.every((step) => step.rule.is(read(data, step)));
