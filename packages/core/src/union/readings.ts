import type { AnyEnum } from "../enum/types.ts";
import type { EnumError } from "../issue.ts";
import { enumRule } from "../rules/enum-rule.ts";
import type { Rule } from "../rules/rule.ts";
import { foreignRule } from "./foreign-rule.ts";
import type { Reading } from "./read-union.ts";

/** An enum's rule that decodes with one of its throwing functions. */
const through = (E: AnyEnum, convert: (input: unknown) => unknown): Rule => ({
  ...enumRule(E),
  decode(input, faults) {
    try {
      return convert(input);
    } catch (error) {
      if (!(error instanceof Error && "issues" in error)) throw error;
      const { issues }: EnumError = Object(error);
      for (const issue of issues)
        faults.push({ kind: "other", path: [], message: issue.message, explain: () => issue });
    }
  },
});

const reading = (rules: Omit<Reading, "made">): Reading => ({ ...rules, made: new WeakMap() });

export const parsing: Reading = /* @__PURE__ */ reading({ enumRule });

/** For constructors: code holds names, even where `accept` takes only values. */
export const constructing: Reading = /* @__PURE__ */ reading({
  enumRule: (E) => through(E, (input) => (E.is(input) ? input : E.parse(input))),
});

export const loading: Reading = /* @__PURE__ */ reading({ enumRule: (E) => through(E, E.load) });

export const dumping: Reading = /* @__PURE__ */ reading({
  enumRule: (E) => through(E, E.dump),
  // Checked, so that nothing is stored that `load` would refuse, but stored as it was given.
  fieldRule(field, label) {
    const rule = foreignRule(field, label);
    return {
      ...rule,
      decode(input, faults) {
        rule.decode(input, faults);
        return input;
      },
    };
  },
});
