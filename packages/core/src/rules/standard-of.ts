import { valueAt } from "../base/objects.ts";
import type { Io, JsonSchemaConverter, StandardSchema } from "../base/standard.ts";
import { collectIssues, type Finding } from "./collect-issues.ts";
import { storedReader } from "./data-mode.ts";
import { mark } from "./mark.ts";
import type { Fault, Rule } from "./rule.ts";

const STYLES = ["uncoerced", "encoded"] as const;
const RULE = "~polyenum";

/**
 * Encodes `data` if it is an output of the rule, and otherwise returns it unchanged. This is for a
 * field of `defineUnion` that converts its input, such as from a string to a `Date`. The union's
 * `load` and `dump` may pass that field a `Date`, although it accepts only a string.
 */
function asInput(rule: Rule, data: unknown): unknown {
  try {
    return rule.is(data) ? rule.encode(data) : data;
  } catch {
    // The user's encoder expects a decoded value. If it throws, `data` was not such a value.
    return data;
  }
}

/**
 * Wraps a rule in a Standard Schema, which can be a field of `defineUnion`. If a validator does not
 * implement Standard Schema, its adapter exports a `standard` function that calls `standardOf`.
 *
 * `vendor` identifies the adapter, and `rule` is the adapter's rule for one of its validator's
 * schemas. `findingOf` converts each fault to a `Finding`. Pass that function if your faults hold
 * the validator's own errors. The return type is `never`, so that the caller can declare the exact
 * type.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const field: StandardSchema = standardOf("my-adapter", listRule(Status));
 * field["~standard"].validate([1]); // => { value: ["shipped"] }
 */
export function standardOf(
  vendor: string,
  rule: Rule,
  findingOf: (fault: Fault) => Finding = (fault) => fault,
): never {
  const convert =
    (io: Io): JsonSchemaConverter[Io] =>
    ({ target, libraryOptions }) =>
      rule.jsonSchema?.({
        io,
        target,
        style: STYLES.find((style) => style === libraryOptions?.style),
      }) ?? {};
  const schema: StandardSchema = {
    "~standard": {
      version: 1,
      vendor,
      validate(input) {
        const faults: Fault[] = [];
        const value = rule.decode(input, faults);
        if (faults.length === 0) return { value };
        if (storedReader()) {
          const others: Fault[] = [];
          const restored = rule.decode(asInput(rule, input), others);
          if (others.length === 0) return { value: restored };
        }
        const issues = collectIssues(faults.map(findingOf), input);
        return {
          issues: issues.map((issue) =>
            issue.code === "other" ? issue : mark(issue, () => issue),
          ),
        };
      },
      ...(rule.jsonSchema && {
        jsonSchema: { input: convert("input"), output: convert("output") },
      }),
    },
  };
  Object.defineProperty(schema, RULE, { value: rule });
  // Only the adapter knows the input and output types, so its `standard` function declares them.
  return schema as never;
}

/**
 * Returns the `Rule` that `standardOf` wrapped to make this Standard Schema. Returns `undefined` if
 * `field` did not come from `standardOf`, or was made for another vendor.
 *
 * @example
 * const rule = listRule(defineEnum(["open", "closed"]));
 * const field: StandardSchema = standardOf("my-adapter", rule);
 * ruleBehind(field, "my-adapter") === rule; // => true
 * ruleBehind(field, "another-adapter"); // => undefined
 */
export function ruleBehind(field: object, vendor: string): Rule | undefined {
  const isOwn = valueAt(field, ["~standard", "vendor"]) === vendor;
  return isOwn ? Reflect.get(field, RULE) : undefined;
}
