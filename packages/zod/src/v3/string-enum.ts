import { mark, plainRefusalOf, type SchemaOptions, type Source } from "@polyenum/core/adapter";
import {
  type RawCreateParams,
  ZodEnum,
  type ZodErrorMap,
  ZodNativeEnum,
  type ZodType,
} from "zod/v3";
import type { EnumOptions } from "./types.ts";

/** The members that an enum's issue lists, which are fewer after `.extract()`. None for other issues. */
function listedIn(issue: Parameters<ZodErrorMap>[0], strings: readonly string[]): string[] {
  if (issue.code === "invalid_enum_value") return issue.options.map(String);
  if (issue.code !== "invalid_type") return [];
  return strings.filter((member) => issue.expected.includes(`'${member}'`));
}

/**
 * An error map that marks the enum's issue for `issuesOf`, and leaves the wording to `own`. zod hands
 * it on to each copy of the enum, and shows it a copy of the issue that has the same path.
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

/** The same enum with that error map. Subsets start from `plain`, or the map would outrank their wording. */
function marking(plain: StringEnum, options: SchemaOptions): StringEnum {
  const errorMap = markingErrorMap(plain.options, options, plain._def.errorMap);
  const subset =
    (method: "extract" | "exclude") =>
    (members: [string, ...string[]], params?: RawCreateParams): StringEnum =>
      // zod types a subset by the literals that it is given, and here they are any strings.
      marking(plain[method](members, params) as StringEnum, params?.errorMap ? {} : options);
  const schema = new ZodEnum({ ...plain._def, errorMap });
  return Object.assign(schema, { extract: subset("extract"), exclude: subset("exclude") });
}

/** zod's very own enum, for a native enum that holds only these strings. */
export function stringEnum(
  source: Source,
  strings: readonly [string, ...string[]],
  options?: EnumOptions,
): ZodType {
  // zod knows a message only as text, and an error map takes the place of that.
  const text = typeof options?.message === "string" ? options.message : undefined;
  const params = options && { ...options, message: text };
  const wording = { message: text && options?.errorMap ? undefined : options?.message };
  if (Array.isArray(source)) return marking(ZodEnum.create(strings, params), wording);

  // A namespace may have added functions, which zod would take for members.
  const members = Object.entries(source).filter(([, member]) => typeof member === "string");
  const native =
    members.length === Object.keys(source).length ? source : Object.fromEntries(members);
  // `stringsOf` has seen that it holds nothing else.
  const schema = ZodNativeEnum.create(native as Record<string, string>, params);
  schema._def.errorMap = markingErrorMap(strings, wording, schema._def.errorMap);
  return schema;
}
