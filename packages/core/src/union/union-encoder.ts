// Supports validators, such as zod, that check data while they encode it and report the path of
// each problem. `Rule.is` is not enough for them, because it returns only `true` or `false`.
import { isObject } from "../base/objects.ts";
import { show } from "../base/text.ts";
import { enumRule } from "../rules/enum-rule.ts";
import { notObjectFault, type Rule } from "../rules/rule.ts";
import { foreignRule } from "./foreign-rule.ts";
import { type Reading, readUnion } from "./read-union.ts";
import type { AnyUnion } from "./types.ts";

/**
 * Returns a copy of a rule that runs backwards: the copy's `decode` calls the original's `encode`.
 * If the data is not a valid output of the original rule, `decode` adds a fault instead. Use this
 * for a validator that reports errors while it encodes.
 *
 * @example
 * const rule = reversed(listRule(defineEnum({ pending: 0, shipped: 1 })));
 * outcomeOf(rule, ["shipped"]).output; // => [1]
 * outcomeOf(rule, "lost").faults[0]?.message; // => 'Cannot encode "lost"'
 */
export const reversed = (rule: Rule): Rule => ({
  ...rule,
  decode(output, faults) {
    if (rule.is(output)) return rule.encode(output);
    faults.push({
      kind: "other",
      path: [],
      received: output,
      message: `Cannot encode ${show(output)}`,
    });
    return undefined;
  },
});

const objectsOnly = (rule: Rule): Rule => ({
  ...rule,
  decode(data, faults) {
    if (!isObject(data)) {
      faults.push(notObjectFault(data));
      return undefined;
    }
    const encoded = rule.decode(data, faults);
    // `rule.decode` may record its result with `rememberAsMade`, which tells the union's
    // constructors that the fields are already decoded. These fields are encoded, so a copy is
    // returned instead.
    return isObject(encoded) ? { ...encoded } : encoded;
  },
});

/**
 * Returns a function that checks a union's data and converts it to the form to send or store. The
 * function has the signature of a rule's `decode`, and each fault that it adds has the path of the
 * invalid field.
 *
 * `nativeRule(field, label)` is called for each field that is a validator's schema or a type guard.
 * For a schema of your own validator, return a rule whose `decode` also checks and encodes. For any
 * other field, return `undefined`, and core will check the field itself.
 *
 * @example
 * const Message = defineUnion({ alert: { priority: defineEnum({ low: 0, high: 1 }) } });
 * const decode = unionEncoder(Message, () => undefined);
 * decode({ type: "alert", priority: "high" }, []); // => { type: "alert", priority: 1 }
 * outcomeOf({ decode }, { type: "alert", priority: 7 }).faults[0]?.path; // => ["priority"]
 */
export function unionEncoder(
  U: AnyUnion,
  nativeRule: NonNullable<Reading["fieldRule"]>,
): Rule["decode"] {
  const reading: Reading = {
    enumRule: (E) => reversed(enumRule(E)),
    fieldRule: (field, label) => nativeRule(field, label) ?? reversed(foreignRule(field, label)),
    unionRule: objectsOnly,
    made: new WeakMap(),
  };
  return readUnion(U, reading).decode;
}
