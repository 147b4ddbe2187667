import { mark, markOf, plainRefusalOf, type Source } from "@polyenum/core/adapter";
import { type $ZodEnum, type $ZodErrorMap, type $ZodIssueInvalidValue, util } from "zod/v4/core";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, messageOf } from "./enum-options.ts";

/**
 * An error map that marks the enum's issue for `issuesOf`, and words it only where the options do.
 * zod hands it on to each copy of the enum, as from `.describe()` and `.extract()`.
 */
function markingErrorMap(options: EnumOptions): $ZodErrorMap<$ZodIssueInvalidValue> {
  const { error, message } = options;
  const isOurs = typeof message === "function";
  // zod throws if it is given both.
  const own = util.normalizeParams({
    error,
    message: isOurs ? undefined : message,
  }).error;
  return (issue) => {
    // A later check of the enum asks this map too.
    if (issue.code !== "invalid_value") return own?.(issue);
    const { values, input } = issue;
    const explain =
      markOf(values) ?? plainRefusalOf(values.map(String), { message: messageOf(options) }).explain;
    mark(values, explain);
    return isOurs && !own ? explain(input).message : own?.(issue);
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
  return z.enum(Object.fromEntries(entries), { error: markingErrorMap(options) });
}
