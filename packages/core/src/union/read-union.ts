// Builds a union's `Rule`, which reads the tag and then each field of that variant. Parsing,
// loading and dumping all share this code, and a `Reading` supplies the parts in which they differ.
import { isObject } from "../base/objects.ts";
import { once } from "../base/once.ts";
import { show } from "../base/text.ts";
import type { AnyEnum } from "../enum/types.ts";
import { type Fault, nest, type Rule } from "../rules/rule.ts";
import { depthFault, descend, enter, leave } from "./depth.ts";
import { fieldLabel, isEnum, isLazy, isUnion, resolve } from "./fields.ts";
import { foreignRule } from "./foreign-rule.ts";
import type { AnyUnion, Field, Lazy } from "./types.ts";
import { decodeFields, encodeFields, hasFields, read, type Step, stepOf } from "./variant.ts";

/**
 * The rules for one operation on unions, such as parsing, loading or dumping. `readUnion` applies
 * them to a union's tag and fields.
 */
export interface Reading {
  /** Returns the rule for the tag, or for a field that is an enum. */
  enumRule(E: AnyEnum): Rule;
  /**
   * Returns the rule for a field that is a validator's schema or a type guard. If this gives
   * `undefined`, the field is run with `foreignRule`.
   */
  fieldRule?(field: Exclude<Field, Lazy<unknown>>, label: string): Rule | undefined;
  /** Wraps the rule of the union, and of each nested union, to add behaviour to it. */
  unionRule?(rule: Rule, U: AnyUnion): Rule;
  /** A cache of each union's rule, so that a recursive union reuses one rule at every level. */
  readonly made: WeakMap<AnyUnion, Rule>;
}

function ruleFor(field: Field, label: string, reading: Reading): Rule {
  if (isLazy(field)) {
    const get = once(() => ruleFor(resolve(field, label), label, reading));
    return {
      decode: (input, faults, context) => get().decode(input, faults, context),
      encode: (output) => get().encode(output),
      is: (output) => get().is(output),
    };
  }
  if (isEnum(field)) return reading.enumRule(field);
  if (isUnion(field)) return readUnion(field, reading);
  return reading.fieldRule?.(field, label) ?? foreignRule(field, label);
}

/**
 * Returns a map from each tag to its variant's fields and their rules. A variant is listed under
 * both the tag's name and the tag's stored value, because `dump` turns the tag into the value.
 */
function stepsByTag(U: AnyUnion, reading: Reading): Map<unknown, Step[]> {
  const variants = new Map<unknown, Step[]>();
  for (const [name, fields] of Object.entries(U.variants)) {
    const steps = Object.entries(fields).map(([key, field]) =>
      stepOf(key, field, ruleFor(field, fieldLabel(name, key), reading)),
    );
    // Names and values cannot clash here, because an enum never lets one member's value be
    // another's name.
    variants.set(name, steps).set(U.tags.dump(name), steps);
  }
  return variants;
}

function createRule(U: AnyUnion, reading: Reading): Rule {
  const tag = stepOf(U.tag, U.tags, reading.enumRule(U.tags));
  const variants = stepsByTag(U, reading);

  function decodeBareTag(input: unknown, faults: Fault[]): unknown {
    const name = tag.rule.decode(input, faults);
    if (variants.get(name)?.length) {
      const message = `${show(input)} needs its fields: give an object with the key ${show(tag.key)}`;
      faults.push({ kind: "other", path: [], received: input, message });
    }
    return { [tag.key]: name };
  }

  function decodeObject(
    input: Record<string, unknown>,
    faults: Fault[],
    context: unknown,
  ): unknown {
    const start = faults.length;
    const name = tag.rule.decode(read(input, tag), faults);
    const steps = variants.get(name);
    if (!steps) {
      nest(faults, start, tag.key);
      return undefined;
    }
    const output: Record<string, unknown> = {};
    output[tag.key] = name;
    decodeFields(steps, input, output, faults, context);
    return output;
  }

  const stepsOf = (data: Record<string, unknown>): Step[] | undefined =>
    U.tags.is(data[tag.key]) ? variants.get(data[tag.key]) : undefined;

  return {
    decode(input, faults, context) {
      if (!enter()) {
        faults.push(depthFault(input));
        return undefined;
      }
      const start = faults.length;
      try {
        return isObject(input)
          ? decodeObject(input, faults, context)
          : decodeBareTag(input, faults);
      } finally {
        if (leave()) faults.splice(start, faults.length, depthFault(input));
      }
    },
    encode(data) {
      if (!isObject(data)) return data;
      const steps = stepsOf(data);
      return steps ? descend(() => encodeFields([tag, ...steps], data), data) : data;
    },
    is(data) {
      if (!isObject(data)) return false;
      const steps = stepsOf(data);
      return steps !== undefined && descend(() => hasFields(steps, data), false);
    },
  };
}

/**
 * Returns the rule that performs one operation, such as parsing or dumping, on a union's data.
 * `reading` supplies the rules for the tag and the fields, and caches the result.
 */
export function readUnion(U: AnyUnion, reading: Reading): Rule {
  const made = reading.made.get(U);
  if (made) return made;
  const plain = createRule(U, reading);
  const rule = reading.unionRule?.(plain, U) ?? plain;
  reading.made.set(U, rule);
  return rule;
}
