// Encoding for a validator that reports where an output is wrong. `Rule.is` only says that it is.
import { isObject } from "../base/objects.ts";
import { show } from "../base/text.ts";
import { enumRule } from "../rules/enum-rule.ts";
import { notObjectFault, type Rule } from "../rules/rule.ts";
import { foreignRule } from "./foreign-rule.ts";
import { type Reading, readUnion } from "./read-union.ts";
import type { AnyUnion } from "./types.ts";

/** A rule whose `decode` encodes, and refuses what is no output. */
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
    // A copy, because the walk remembers its result as data that needs no more transforming.
    return isObject(encoded) ? { ...encoded } : encoded;
  },
});

/**
 * Checks and encodes a union's data in one walk. For a field of the adapter's own validator,
 * `nativeRule` gives a rule whose `decode` does the same.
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
