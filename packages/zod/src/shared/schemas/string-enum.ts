import { mark, markOf, plainRefusalOf, type Source } from "@polyenum/core/adapter";
import type { $ZodEnum, $ZodErrorMap, $ZodIssueInvalidValue } from "zod/v4/core";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, messageOf } from "./enum-options.ts";

type ErrorMap = $ZodErrorMap<$ZodIssueInvalidValue>;

/**
 * An error map that marks the enum's issue for `issuesOf`, and words it only where the options do.
 * zod hands it on to each copy of the enum, as from `.describe()` and `.extract()`.
 * `own` is the map that zod has made of the options.
 */
function markingErrorMap(options: EnumOptions, own: ErrorMap | undefined): ErrorMap {
  return (issue) => {
    // A later check of the enum asks this map too.
    if (issue.code !== "invalid_value") return own?.(issue);
    const { values, input } = issue;
    const explain =
      markOf(values) ?? plainRefusalOf(values.map(String), { message: messageOf(options) }).explain;
    mark(values, explain);
    return typeof options.message === "function" && !own ? explain(input).message : own?.(issue);
  };
}

/** zod's very own enum, for a native enum that holds only these strings. */
export function stringEnum(
  z: EnumBuilders,
  source: Source,
  strings: readonly string[],
  options: EnumOptions,
): $ZodEnum {
  const entries = Array.isArray(source)
    ? strings.map((member) => [member, member])
    : // A namespace may have added functions, which zod would take for members.
      Object.entries(source).filter(([, member]) => typeof member === "string");
  // A `message` function takes our issue, so zod is not given it.
  const { error, message } = options;
  const params = { error, message: typeof message === "function" ? undefined : message };
  const schema = z.enum(Object.fromEntries(entries), params);
  const { def } = schema._zod;
  def.error = markingErrorMap(options, def.error as ErrorMap | undefined);
  return schema;
}
