import { valueAt } from "../base/objects.ts";
import type { Io, JsonSchemaConverter, StandardSchema } from "../base/standard.ts";
import { collectIssues, type Finding } from "./collect-issues.ts";
import { storedReader } from "./data-mode.ts";
import { mark } from "./mark.ts";
import type { Fault, Rule } from "./rule.ts";

const STYLES = ["uncoerced", "encoded"] as const;
const RULE = "~polyenum";

/** A union's data holds a codec's output, which the codec reads only once it is encoded. */
function asInput(rule: Rule, data: unknown): unknown {
  try {
    return rule.is(data) ? rule.encode(data) : data;
  } catch {
    // The user's encoder was written for outputs, so this is none.
    return data;
  }
}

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
  // The adapter's `standard` states the precise type.
  return schema as never;
}

/** The rule that `standardOf` was given for a field, if that vendor made it. */
export function ruleBehind(field: object, vendor: string): Rule | undefined {
  const isOwn = valueAt(field, ["~standard", "vendor"]) === vendor;
  return isOwn ? Reflect.get(field, RULE) : undefined;
}
