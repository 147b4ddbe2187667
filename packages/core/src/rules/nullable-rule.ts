import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { blanksIn, describeEnum, listedIn } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type SubjectLike } from "./subject.ts";

/**
 * Creates the `Rule` behind an adapter's `nullableOf`, from a `Subject` or a defined enum. The rule
 * casts a spelling to its member and decodes blank input to `null`. A missing key stays missing.
 *
 * @example
 * const rule = nullableRule(defineEnum({ pending: 0, shipped: 1 }));
 * outcomeOf(rule, "").output; // => null
 * outcomeOf(rule, undefined).output; // => undefined
 */
export function nullableRule(given: SubjectLike, options?: SchemaOptions): Rule {
  const subject = asSubject(given);
  const refusal = refusalOf(subject, options);
  const cast = casterOf(subject);
  return {
    decode(input, faults) {
      if (input === undefined) return undefined;
      const name = cast(input);
      if (name === undefined && !subject.isBlank(input)) faults.push(memberFault(refusal, input));
      return name ?? null;
    },
    encode: encoderOf(subject),
    is: (output) => output === null || output === undefined || isOutput(subject, output),
    jsonSchema(context) {
      const json = describeEnum(subject, context, blanksIn(subject));
      if (!isTerse(subject, context)) return json;
      if (subject.outputs.length === 0) {
        const isOpenApi30 = context.target === "openapi-3.0";
        return isOpenApi30 ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
      }
      const withNull = Array.isArray(json.oneOf)
        ? { ...json, oneOf: [...json.oneOf, { const: null, title: "None" }] }
        : { ...json, enum: [...listedIn(subject, context), null] };
      if (json.type === undefined) return withNull;
      return context.target === "openapi-3.0"
        ? { ...withNull, nullable: true }
        : { ...withNull, type: [json.type, "null"] };
    },
    optional: true,
  };
}
