import { mark, plainRefusalOf, type SchemaOptions, type Source } from "@polyenum/core/adapter";
import {
  type RawCreateParams,
  ZodEnum,
  type ZodErrorMap,
  ZodNativeEnum,
  type ZodType,
} from "zod/v3";
import type { EnumOptions } from "./types.ts";

/**
 * Returns the members that an enum's issue lists, or `[]` for any other issue. After `.extract()`,
 * the issue lists only some of `strings`.
 */
function listedIn(issue: Parameters<ZodErrorMap>[0], strings: readonly string[]): string[] {
  if (issue.code === "invalid_enum_value") return issue.options.map(String);
  if (issue.code !== "invalid_type") return [];
  return strings.filter((member) => issue.expected.includes(`'${member}'`));
}

/**
 * Creates a zod error map that marks the enum's issue, so that `issuesOf` can recognise it. `own`
 * is the enum's original error map, and has the final say on the message.
 *
 * The mark is set in an error map because zod passes the map on to copies of the enum. The map sees
 * only a copy of the issue, so it marks the `path` array, which the final issue shares.
 */
const markingErrorMap =
  (strings: readonly string[], options: SchemaOptions, own?: ZodErrorMap): ZodErrorMap =>
  (issue, context) => {
    const listed = listedIn(issue, strings);
    let { defaultError } = context;
    if (listed.length > 0) {
      const { explain, message } = plainRefusalOf(listed, options);
      mark(issue.path, () => explain(context.data));
      defaultError = message?.(context.data) ?? defaultError;
    }
    return own?.(issue, { ...context, defaultError }) ?? { message: defaultError };
  };

type StringEnum = ZodEnum<[string, ...string[]]>;

/**
 * Returns a copy of `plain` that marks its issues for `issuesOf`. The copy's `.extract()` and
 * `.exclude()` start again from `plain`, because otherwise the message in `options` would override
 * a message that is passed to those methods.
 */
function marking(plain: StringEnum, options: SchemaOptions): StringEnum {
  const errorMap = markingErrorMap(plain.options, options, plain._def.errorMap);
  const subset =
    (method: "extract" | "exclude") =>
    (members: [string, ...string[]], params?: RawCreateParams): StringEnum =>
      // The assertion is needed because zod can type a subset only from string literals.
      marking(plain[method](members, params) as StringEnum, params?.errorMap ? {} : options);
  const schema = new ZodEnum({ ...plain._def, errorMap });
  return Object.assign(schema, { extract: subset("extract"), exclude: subset("exclude") });
}

/** Creates a plain zod enum for a native enum whose members, `strings`, are all strings. */
export function stringEnum(
  source: Source,
  strings: readonly [string, ...string[]],
  options?: EnumOptions,
): ZodType {
  // zod 3 accepts only a string as a message. If an `errorMap` is given too, the map wins.
  const text = typeof options?.message === "string" ? options.message : undefined;
  const params = options && { ...options, message: text };
  const wording = { message: text && options?.errorMap ? undefined : options?.message };
  if (Array.isArray(source)) return marking(ZodEnum.create(strings, params), wording);

  // A namespace merged with the enum may have added functions, which zod would treat as members.
  const members = Object.entries(source).filter(([, member]) => typeof member === "string");
  const native =
    members.length === Object.keys(source).length ? source : Object.fromEntries(members);
  // The assertion is safe because `stringsOf` has checked that every member is a string.
  const schema = ZodNativeEnum.create(native as Record<string, string>, params);
  schema._def.errorMap = markingErrorMap(strings, wording, schema._def.errorMap);
  return schema;
}
