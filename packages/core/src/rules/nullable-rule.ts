import { isBlank } from "../base/text.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { describeEnum } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type SubjectLike } from "./subject.ts";

/** The rule of `nullableOf`. */
export function nullableRule(given: SubjectLike, options?: SchemaOptions): Rule {
  const E = asSubject(given);
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  return {
    decode(input, faults) {
      if (input === undefined) return undefined;
      const name = cast(input);
      if (name === undefined && !isBlank(input)) faults.push(memberFault(refusal, input));
      return name ?? null;
    },
    encode: encoderOf(E),
    is: (output) => output === null || output === undefined || isOutput(E, output),
    jsonSchema(context) {
      const json = describeEnum(E, context, ["", null]);
      if (!isTerse(E, context)) return json;
      const withNull = { ...json, enum: [...json.enum, null] };
      if (json.type === undefined) return withNull;
      return context.target === "openapi-3.0"
        ? { ...withNull, nullable: true }
        : { ...withNull, type: [json.type, "null"] };
    },
    optional: true,
  };
}
