// Builds the schemas behind `enumOf`, `plainOf` and `tagOf`. An "output" is what a schema returns
// for a member, which is its name or its value.

import type { Value } from "@polyenum/core";
import {
  casterOf,
  encoderOf,
  type Options,
  type OutputOptions,
  type Refusal,
  refusalOf,
  type Source,
  type Subject,
  stringsOf,
  subjectOf,
  tagEnum,
} from "@polyenum/core/adapter";
import type { $ZodEnum, $ZodEnumParams, $ZodRawIssue, $ZodType, ParsePayload } from "zod/v4/core";
import { document, isDocumented } from "../documents/documented.ts";
import { listDefaults } from "../documents/listed-defaults.ts";
import { type Adapt, adapted } from "../internals/adapted.ts";
import type { Parse } from "../internals/parse.ts";
import type { EnumBuilders } from "./builders.ts";
import { type EnumOptions, messageOf, optionsOf } from "./enum-options.ts";
import { namesSchema, plainEnum } from "./plain-enum.ts";
import { stringEnum } from "./string-enum.ts";

/**
 * Picks the error options to pass to `z.enum`. zod stores them in the schema's definition, so they
 * also apply to checks that are added to the schema later.
 */
function paramsOf(subject: Subject, { error, message }: EnumOptions): $ZodEnumParams {
  const isZods = error !== undefined || (typeof message === "string" && subject.kind !== "name");
  // The assertion hides that `message` may be a polyenum message function. Such a function gets
  // here only together with `error`, and zod throws when it is given both.
  return isZods ? ({ error, message } as $ZodEnumParams) : {};
}

/** Creates an issue for input that is not a member, in the same shape as that of `z.enum`. */
export function memberIssue(refusal: Refusal, input: unknown, inst: $ZodType): $ZodRawIssue {
  const issue = { code: "invalid_value", values: refusal.choices, input, inst } as const;
  // `path` comes before `message` to match the key order of zod's issues. The order is visible,
  // because the text of a `ZodError` is its issues as JSON.
  return refusal.message ? { ...issue, path: [], message: refusal.message(input) } : issue;
}

/**
 * Creates a zod enum that casts its input. By default, `z.encode` gives the member's value.
 *
 * `z.discriminatedUnion` picks a variant by the spellings that the tag's schema lists, which is
 * normally one per member. If `exact` is given, it replaces that list.
 */
export function enumSchema(
  z: EnumBuilders,
  subject: Subject,
  options: EnumOptions = {},
  exact?: readonly Value[],
): $ZodEnum {
  const refusal = refusalOf(subject, { message: messageOf(options) });
  const cast = casterOf(subject);
  const encode = encoderOf(subject);
  const described = subject.described;
  const names = namesSchema(z, subject);

  const encodeName: Parse = (payload, context) => {
    names._zod.run(payload, context);
    payload.value = encode(payload.value);
    return payload;
  };

  const adapt: Adapt<$ZodEnum> = (schema) => {
    if (exact) schema._zod.values = new Set(exact);
    // The schema's definition may list other spellings than the schema returns, for tools to read.
    // `pattern` (for `z.templateLiteral`) and `.options` must still hold what the schema returns.
    if (described !== subject.outputs) schema._zod.pattern = names._zod.pattern;
    Object.assign(schema, { options: [...subject.outputs] });
    z.addClassicParts?.(z, schema, subject, options);
    // This is a separate function so that `parse` stays small enough for the engine to inline.
    function refuse(payload: ParsePayload): ParsePayload {
      payload.issues.push(memberIssue(refusal, payload.value, schema));
      return payload;
    }
    return {
      parse(payload, context) {
        if (context.direction === "backward") return encodeName(payload, context);
        const output = cast(payload.value);
        if (output === undefined) return refuse(payload);
        payload.value = output;
        return payload;
      },
      jsonSchema(context) {
        listDefaults(schema, subject, context);
        return subject.jsonSchema(context);
      },
      outputs: names,
      finish() {
        // `document` needs a second schema of the same enum to hold the metadata. That schema gets
        // no options, because `annotate` or `id` would make it call `document` again, without end.
        if (isDocumented(subject))
          document(schema, subject, () => enumSchema(z, { ...subject, options: {} }));
      },
    };
  };
  return adapted(plainEnum(z, subject, described, paramsOf(subject, options)), adapt);
}

/** Implements `enumOf`. A native enum of strings needs no casting, so it gets a plain `z.enum`. */
export function enumOfSchema(
  z: EnumBuilders,
  source: Source,
  params: string | Options<EnumOptions> = {},
): $ZodEnum {
  const options: Options<EnumOptions> = optionsOf(params);
  const strings = stringsOf(source);
  return strings
    ? stringEnum(z, source, strings, options)
    : enumSchema(z, subjectOf(source, options), options);
}

/** Implements `plainOf`. */
export function plainSchema(z: EnumBuilders, source: Source, options?: OutputOptions): $ZodEnum {
  const subject = subjectOf(source, options);
  return plainEnum(z, subject, subject.outputs);
}

/**
 * Implements `tagOf`. The schema lists all of the member's spellings for zod, so that a
 * discriminated union can pick the variant by any of them.
 */
export function tagSchema(
  z: EnumBuilders,
  source: Source,
  member: Value,
  options?: Options,
): $ZodEnum {
  const tag = tagEnum(source, member, options);
  return enumSchema(z, tag, options, tag.spellings);
}
