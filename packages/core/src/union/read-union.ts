import type { AnyEnum } from "../enum/types.ts";
import { type Fault, isObject, nest, type Rule } from "../rules/rule.ts";
import { show } from "../text.ts";
import { fieldLabel, isEnum, isLazy, isUnion, resolve } from "./fields.ts";
import { foreignRule } from "./foreign-rule.ts";
import type { AnyUnion, Field, Lazy } from "./types.ts";

const MAX_DEPTH = 200;

// Shared by all unions, since a recursion may pass through a validator on its way back here. Once
// too deep, every level gives up at once: a cycle with two branches would otherwise never end.
let depth = 0;
let tooDeep = false;

const depthFault = (received: unknown): Fault => ({
  kind: "other",
  path: [],
  received,
  message: `Nested more than ${MAX_DEPTH} levels deep, or cyclic`,
});

/** Runs one level of a walk that reports no faults, or gives `otherwise` when too deep. */
function descend<T>(walk: () => T, otherwise: T): T {
  tooDeep ||= depth >= MAX_DEPTH;
  if (tooDeep) return otherwise;
  depth++;
  try {
    return walk();
  } finally {
    if (--depth === 0) tooDeep = false;
  }
}

/** One way to walk unions: parsing, loading, dumping, or parsing for an adapter. */
export interface Reading {
  /** The rule for an enum field and for the tag. */
  enumRule(E: AnyEnum): Rule;
  /** A rule of its own for any other field. */
  fieldRule?(field: Exclude<Field, Lazy<unknown>>, label: string): Rule | undefined;
  /** The rules made so far, so that a recursive union has one and not one a level. */
  readonly made: WeakMap<AnyUnion, Rule>;
}

interface Step {
  readonly key: string;
  /** Whether every object inherits the key, as with `constructor`. */
  readonly inherited: boolean;
  readonly rule: Rule;
}

const stepOf = (key: string, rule: Rule): Step => ({
  key,
  inherited: key in Object.prototype,
  rule,
});

const read = (input: Record<string, unknown>, { key, inherited }: Step): unknown =>
  inherited && !Object.hasOwn(input, key) ? undefined : input[key];

function ruleFor(field: Field, label: string, reading: Reading): Rule {
  if (isLazy(field)) {
    let rule: Rule | undefined;
    const get = (): Rule => (rule ??= ruleFor(resolve(field, label), label, reading));
    return {
      decode: (input, faults) => get().decode(input, faults),
      encode: (output) => get().encode(output),
      is: (output) => get().is(output),
    };
  }
  if (isEnum(field)) return reading.enumRule(field);
  if (isUnion(field)) return readUnion(field, reading);
  return reading.fieldRule?.(field, label) ?? foreignRule(field, label);
}

/** The rule that walks a union in one way. */
export function readUnion(U: AnyUnion, reading: Reading): Rule {
  const made = reading.made.get(U);
  if (made) return made;

  const tag = stepOf(U.tag, reading.enumRule(U.tags));
  const variants = new Map<unknown, Step[]>();
  for (const [name, fields] of Object.entries(U.variants)) {
    const steps = Object.entries(fields).map(([key, field]) =>
      stepOf(key, ruleFor(field, fieldLabel(name, key), reading)),
    );
    // Also by value, which is what the tag becomes in a dump. No value is another member's name.
    variants.set(name, steps).set(U.tags.dump(name), steps);
  }

  function decodeVariant(input: unknown, faults: Fault[]): unknown {
    let count = faults.length;
    const isBare = !isObject(input);
    const name = tag.rule.decode(isBare ? input : read(input, tag), faults);
    const steps = variants.get(name);
    if (!steps) {
      if (!isBare) nest(faults, count, tag.key);
      return;
    }

    const output: Record<string, unknown> = {};
    output[tag.key] = name;
    if (isBare) {
      if (steps.length === 0) return output;
      const message = `${show(input)} needs its fields: give an object with the key ${show(tag.key)}`;
      faults.push({ kind: "other", path: [], received: input, message });
      return;
    }
    for (const step of steps) {
      const value = step.rule.decode(read(input, step), faults);
      if (faults.length > count) {
        nest(faults, count, step.key);
        count = faults.length;
      } else if (value !== undefined) {
        output[step.key] = value;
      }
    }
    return output;
  }

  const stepsOf = (data: unknown): Step[] | undefined =>
    isObject(data) && U.tags.is(data[tag.key]) ? variants.get(data[tag.key]) : undefined;

  const rule: Rule = {
    decode(input, faults) {
      tooDeep ||= depth >= MAX_DEPTH;
      if (tooDeep) {
        faults.push(depthFault(input));
        return;
      }
      const start = faults.length;
      depth++;
      try {
        return decodeVariant(input, faults);
      } finally {
        if (tooDeep) faults.splice(start, faults.length, depthFault(input));
        if (--depth === 0) tooDeep = false;
      }
    },
    encode: (data) =>
      descend(() => {
        const steps = stepsOf(data);
        if (!steps || !isObject(data)) return data;
        const present = [tag, ...steps].filter((step) => read(data, step) !== undefined);
        return Object.fromEntries(
          present.map((step) => [step.key, step.rule.encode(data[step.key])]),
        );
      }, data),
    is: (data) =>
      descend(
        () => isObject(data) && !!stepsOf(data)?.every((step) => step.rule.is(read(data, step))),
        false,
      ),
  };
  reading.made.set(U, rule);
  return rule;
}
