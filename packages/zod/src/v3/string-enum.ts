import { mark, plainRefusalOf, type Source } from "@polyenum/core/adapter";
import { ZodEnum, type ZodErrorMap, ZodNativeEnum, type ZodType } from "zod/v3";
import type { EnumOptions } from "./types.ts";

/** The members that an enum's issue lists, which are fewer after `.extract()`. None for other issues. */
function listedIn(issue: Parameters<ZodErrorMap>[0], strings: readonly string[]): string[] {
  if (issue.code === "invalid_enum_value") return issue.options.map(String);
  if (issue.code !== "invalid_type") return [];
  return strings.filter((member) => issue.expected.includes(`'${member}'`));
}

/** zod's very own enum, for a native enum that holds only these strings. */
export function stringEnum(
  source: Source,
  strings: readonly [string, ...string[]],
  options: EnumOptions = {},
): ZodType {
  const text = typeof options.message === "string" ? options.message : undefined;
  const params = { ...options, message: text };
  // A namespace may have added functions, which zod would take for members.
  const hasFunctions = Object.keys(source).length > strings.length;
  const members = hasFunctions
    ? Object.fromEntries(Object.entries(source).filter(([, member]) => typeof member === "string"))
    : source;
  const schema = Array.isArray(source)
    ? ZodEnum.create(strings, params)
    : // `stringsOf` has seen that it holds nothing else.
      ZodNativeEnum.create(members as Record<string, string>, params);

  // zod hands the error map on to each copy. It is shown a copy of the issue, with the same path.
  const own = schema._def.errorMap;
  schema._def.errorMap = (issue, context) => {
    const listed = listedIn(issue, strings);
    let { defaultError } = context;
    if (listed.length > 0) {
      // As in zod, an error map takes the place of the text.
      const { explain, message } = plainRefusalOf(listed, text && options.errorMap ? {} : options);
      mark(issue.path, () => explain(context.data));
      defaultError = message?.(context.data) ?? defaultError;
    }
    return own?.(issue, { ...context, defaultError }) ?? { message: defaultError };
  };
  return schema;
}
