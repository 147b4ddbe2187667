// Defines how `parse`, `load`, `dump` and a union's constructors each treat the union's fields.
// Each of these operations is described by a `Reading`.
import type { EnumError } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import { nameOf } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { enumRule } from "../rules/enum-rule.ts";
import type { Rule } from "../rules/rule.ts";
import { type ForeignField, foreignRule, restore } from "./foreign-rule.ts";
import { holdsMade, rememberAsMade, wasMade } from "./made.ts";
import { type Reading, readUnion } from "./read-union.ts";
import type { AnyUnion } from "./types.ts";
import { isUnchanged } from "./unchanged.ts";

// This compares the error's name instead of using `instanceof EnumError`, because the enum may come
// from another copy of core, which has its own class.
const isEnumError = (error: unknown): error is EnumError =>
  error instanceof Error && error.name === "EnumError";

/**
 * Creates a rule for a union's tag or enum field, which decodes by calling `convert`, such as
 * `E.load` or `E.dump`. If `convert` throws an `EnumError`, its issues become faults.
 */
const through = (E: AnyEnum, convert: (input: unknown) => unknown): Rule => ({
  ...enumRule(E),
  decode(input, faults) {
    try {
      return convert(input);
    } catch (error) {
      if (!isEnumError(error)) throw error;
      for (const issue of error.issues)
        faults.push({ kind: "other", path: [], message: issue.message, explain: () => issue });
    }
  },
});

/**
 * Creates a rule that accepts a member's name as well as any input that `E` casts. Programmers pass
 * names to constructors such as `Shape.of.circle`, even if the enum has `accept: "value"`.
 */
const namesFirst = (E: AnyEnum): Rule => through(E, (input) => nameOf(E, input) ?? E.parse(input));

const restoring = (field: ForeignField, label: string): Rule => ({
  ...foreignRule(field, label),
  decode: (stored, faults) => restore(field, label, stored, faults),
});

/**
 * Creates the rule that `dump` uses for a validator's schema or a type guard. The rule returns the
 * data unchanged, but adds a fault if `load` would refuse that data or return something different.
 */
const storing = (field: ForeignField, label: string): Rule => ({
  ...foreignRule(field, label),
  decode(data, faults) {
    const start = faults.length;
    const loaded = restore(field, label, data, faults);
    if (faults.length === start && !isUnchanged(loaded, data)) {
      const message = `The ${label} would load as something else: dump only data that the union returned, and give the field a schema that accepts its own output`;
      faults.push({ kind: "other", path: [], received: data, message });
    }
    return data;
  },
});

const remembering = (rule: Rule, U: AnyUnion): Rule => ({
  ...rule,
  decode(input, faults) {
    const data = rule.decode(input, faults);
    if (isObject(data)) {
      const fields = Object.entries(U.variants[String(data[U.tag])] ?? {});
      rememberAsMade(
        data,
        fields.map(([key, field]) => ({ key, field })),
      );
    }
    return data;
  },
});

const reading = (rules: Omit<Reading, "made">): Reading => ({ ...rules, made: new WeakMap() });

export const parsing: Reading = /* @__PURE__ */ reading({ enumRule });

/**
 * The rules that a constructor such as `Shape.of.circle` applies to an object that a union returned
 * earlier. The object's fields are checked again, but they are not transformed again.
 */
const keeping: Reading = /* @__PURE__ */ reading({
  enumRule: namesFirst,
  fieldRule: restoring,
  unionRule: remembering,
});

export const constructing: Reading = /* @__PURE__ */ reading({
  enumRule: namesFirst,
  fieldRule(field, label) {
    const [fresh, kept] = [foreignRule(field, label), restoring(field, label)];
    return {
      ...fresh,
      decode: (input, faults) => (holdsMade(input) ? kept : fresh).decode(input, faults),
    };
  },
  unionRule: (rule, U) => ({
    ...rule,
    decode: (input, faults) =>
      (wasMade(input) ? readUnion(U, keeping) : rule).decode(input, faults),
  }),
});

export const loading: Reading = /* @__PURE__ */ reading({
  enumRule: (E) => through(E, E.load),
  fieldRule: restoring,
  unionRule: remembering,
});

export const dumping: Reading = /* @__PURE__ */ reading({
  enumRule: (E) => through(E, E.dump),
  fieldRule: storing,
});
