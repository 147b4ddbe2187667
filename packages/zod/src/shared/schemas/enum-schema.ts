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

/** The options that `z.enum` keeps in its definition, where later checks find them too. */
function paramsOf(subject: Subject, { error, message }: EnumOptions): $ZodEnumParams {
  const isZods = error !== undefined || (typeof message === "string" && subject.kind !== "name");
  // zod throws if it is given both, so it never keeps a `message` that is our kind of function.
  return isZods ? ({ error, message } as $ZodEnumParams) : {};
}

/** The issue that `z.enum` raises. */
export function memberIssue(refusal: Refusal, input: unknown, inst: $ZodType): $ZodRawIssue {
  const issue = { code: "invalid_value", values: refusal.choices, input, inst } as const;
  // zod's issues have their path before their message, which shows in the text of an error.
  return refusal.message ? { ...issue, path: [], message: refusal.message(input) } : issue;
}

/** The enum for a subject. `exact` is what zod looks for, where that is more than the spellings that tools see. */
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
    // Code and template literals deal in names, whatever tools are shown.
    if (described !== subject.outputs) schema._zod.pattern = names._zod.pattern;
    Object.assign(schema, { options: [...subject.outputs] });
    z.addClassicParts?.(z, schema, subject, options);
    // Apart from `parse`, which then is small enough to inline.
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
        // The definition is the same enum, without the options that would ask for one again.
        if (isDocumented(subject))
          document(schema, subject, () => enumSchema(z, { ...subject, options: {} }));
      },
    };
  };
  return adapted(plainEnum(z, subject, described, paramsOf(subject, options)), adapt);
}

/** `enumOf`: zod's very own enum where nothing is cast. */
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

/** `plainOf`. */
export function plainSchema(z: EnumBuilders, source: Source, options?: OutputOptions): $ZodEnum {
  const subject = subjectOf(source, options);
  return plainEnum(z, subject, subject.outputs);
}

/** `tagOf`. A discriminated union finds it by any exact spelling. */
export function tagSchema(
  z: EnumBuilders,
  source: Source,
  member: Value,
  options?: Options,
): $ZodEnum {
  const tag = tagEnum(source, member, options);
  return enumSchema(z, tag, options, tag.spellings);
}
