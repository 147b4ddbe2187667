import type { Fault, Rule } from "../rules/rule.ts";
import type { Io, JsonSchemaConverter, StandardSchema } from "../standard.ts";
import { collectIssues, type Finding } from "./collect-issues.ts";
import { mark } from "./mark.ts";

const rules = /* @__PURE__ */ new WeakMap<object, Rule>();

/**
 * The Standard Schema behind an adapter's `standard`, from its rule for a native schema.
 * `findingOf` reads a fault that holds the validator's own error.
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
        style: libraryOptions?.style === "uncoerced" ? "uncoerced" : undefined,
      }) ?? {};
  const schema: StandardSchema = {
    "~standard": {
      version: 1,
      vendor,
      validate(input) {
        const faults: Fault[] = [];
        const value = rule.decode(input, faults);
        if (faults.length === 0) return { value };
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
  rules.set(schema, rule);
  // The adapter's `standard` states the precise type.
  return schema as never;
}

/** The rule that `standardOf` was given for a field, if that vendor made it. */
export const ruleBehind = (field: object, vendor: string): Rule | undefined =>
  Object(field)["~standard"]?.vendor === vendor ? rules.get(field) : undefined;
