import { mark, markOf, plainRefusalOf, type Source } from "@polyenum/core/adapter";
import type { $ZodEnum, $ZodErrorMap, $ZodIssueInvalidValue } from "zod/v4/core";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, messageOf } from "./enum-options.ts";

type ErrorMap = $ZodErrorMap<$ZodIssueInvalidValue>;

/**
 * Creates a zod error map that marks the enum's issue, so that `issuesOf` can recognise it. The
 * mark is set in an error map because zod passes the map on to copies of the enum, such as those
 * from `.describe()` and `.extract()`.
 *
 * The issue's text changes only if the options give a message. `own` is the error map, if any, that
 * `z.enum` built from `options`.
 */
function markingErrorMap(options: EnumOptions, own: ErrorMap | undefined): ErrorMap {
  return (issue) => {
    // zod also calls this map for checks that were added to the enum, such as `.refine()`.
    if (issue.code !== "invalid_value") return own?.(issue);
    const { values, input } = issue;
    const explain =
      markOf(values) ?? plainRefusalOf(values.map(String), { message: messageOf(options) }).explain;
    mark(values, explain);
    return typeof options.message === "function" && !own ? explain(input).message : own?.(issue);
  };
}

/** Creates a plain `z.enum` for a native enum whose members, `strings`, are all strings. */
export function stringEnum(
  z: EnumBuilders,
  source: Source,
  strings: readonly string[],
  options: EnumOptions,
): $ZodEnum {
  const entries = Array.isArray(source)
    ? strings.map((member) => [member, member])
    : // A namespace merged with the enum may add functions, which zod would treat as members.
      Object.entries(source).filter(([, member]) => typeof member === "string");
  // A `message` function expects a polyenum issue, so it is not passed to zod. `markingErrorMap`
  // applies it instead.
  const { error, message } = options;
  const params = { error, message: typeof message === "function" ? undefined : message };
  const schema = z.enum(Object.fromEntries(entries), params);
  const { def } = schema._zod;
  def.error = markingErrorMap(options, def.error as ErrorMap | undefined);
  return schema;
}
