// What requests and replies have in common: the way through containers, by JSON Schema's keywords.
import type { JsonSchema } from "@polyenum/core";
import {
  type Fields,
  isFields,
  isPlain,
  listed,
  mapNamed,
  named,
  type Step,
} from "../shared/nodes.ts";
import { itemsStep, recordStep, same, stepAt } from "../shared/steps.ts";

type StepOf = (schema: JsonSchema) => Step;

/** One step after another. */
export function inTurn(...all: (Step | undefined)[]): Step {
  const steps = all.filter((step): step is Step => step !== undefined && step !== same);
  if (steps.length <= 1) return steps[0] ?? same;
  return (value) => steps.reduce((result, step) => step(result), value);
}

/** An object's own keys, and those that are declared, which an instance may have as getters. */
function copyOf(object: Fields, keys: readonly string[]): Fields {
  const copy = { ...object };
  if (isPlain(object)) return copy;
  for (const key of keys) if (key in object && !(key in Object.prototype)) copy[key] = object[key];
  return copy;
}

function propertiesStep(schema: JsonSchema, stepOf: StepOf): Step {
  const properties = named(schema.properties);
  const keys = properties.map(([key]) => key);
  const fields = properties
    .map(([key, field]) => ({ key, step: stepOf(field), isLeaf: "enum" in Object(field) }))
    .filter(({ step }) => step !== same)
    // A union's tag comes first, so that a wrong branch is left before its children are read.
    .sort((a, b) => Number(b.isLeaf) - Number(a.isLeaf));
  if (fields.length === 0) return same;
  return (input) => {
    if (typeof input !== "object" || input === null) return input;
    const object: Fields = Object(input);
    let output = object;
    for (const { key, step } of fields) {
      const value = object[key];
      const result = value === undefined ? value : stepAt(step, value, key);
      if (result === value) continue;
      if (output === object) output = copyOf(object, keys);
      output[key] = result;
    }
    return output;
  };
}

function otherKeysStep(schema: JsonSchema, stepOf: StepOf): Step {
  const patterns = named(schema.patternProperties).map(([pattern, values]) => ({
    regExp: new RegExp(pattern),
    step: stepOf(values),
  }));
  const [rest = same] = listed(schema.additionalProperties).map(stepOf);
  if (rest === same && patterns.every(({ step }) => step === same)) return same;
  const declared = Object(schema.properties);
  return recordStep((key) =>
    Object.hasOwn(declared, key)
      ? same
      : (patterns.find(({ regExp }) => regExp.test(key))?.step ?? rest),
  );
}

function arrayStep(schema: JsonSchema, stepOf: StepOf): Step {
  const steps = listed(schema.items).map(stepOf);
  if (steps.every((step) => step === same)) return same;
  const isTuple = Array.isArray(schema.items);
  return itemsStep((index) => steps[isTuple ? index : 0] ?? same);
}

/** What two parts of an intersection made of one value, put together. */
function merged(input: unknown, left: unknown, right: unknown): unknown {
  if (right === input) return left;
  if (left === input && !isFields(right)) return right;
  if (Array.isArray(input) && Array.isArray(left) && Array.isArray(right)) {
    return right.map((item, index) => merged(input[index], left[index], item));
  }
  if (!isPlain(left) || !isPlain(right) || !isFields(input)) return right;
  const entries = Object.entries(right).map(([key, value]) => [
    key,
    Object.hasOwn(left, key) ? merged(input[key], left[key], value) : value,
  ]);
  return { ...left, ...Object.fromEntries(entries) };
}

/** Each part reads the value as it came, as a name may be no spelling. */
function intersectionStep(schema: JsonSchema, stepOf: StepOf): Step {
  const [first = same, ...others] = listed(schema.allOf)
    .map(stepOf)
    .filter((step) => step !== same);
  if (others.length === 0) return first;
  return (value) =>
    others.reduce((result, step) => merged(value, result, step(value)), first(value));
}

/** The step for all that a schema holds, but for the branches of a union and a reference's target. */
export const containerStep = (schema: JsonSchema, stepOf: StepOf): Step =>
  inTurn(
    ...[propertiesStep, otherKeysStep, arrayStep, intersectionStep].map((make) =>
      make(schema, stepOf),
    ),
  );

/** A copy with each of those same parts changed. It has no `$id`, which stands for the original. */
export function mapContainer(
  schema: JsonSchema,
  change: (part: JsonSchema) => JsonSchema,
): JsonSchema {
  const { $id: _id, $defs: _defs, ...copy } = schema;
  Reflect.deleteProperty(copy, Symbol.for("TypeBox.Transform"));
  for (const keyword of ["items", "additionalProperties", "allOf"]) {
    const parts = copy[keyword];
    if (Array.isArray(parts)) copy[keyword] = parts.map(change);
    else if (isFields(parts)) copy[keyword] = change(parts);
  }
  for (const keyword of ["properties", "patternProperties"]) {
    if (copy[keyword]) copy[keyword] = mapNamed(copy[keyword], change);
  }
  return copy;
}

/** Makes one step a schema. A schema that is still being read gets its step too, so a recursion ends. */
export function remembered(stepOf: StepOf): StepOf {
  const steps = new Map<JsonSchema, Step>();
  return (schema) => {
    const known = steps.get(schema);
    if (known) return known;
    steps.set(schema, (value) => step(value));
    const step = stepOf(schema);
    return step;
  };
}
