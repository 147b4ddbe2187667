import { encoderOf } from "../adapter/encoder.ts";
import { refusalOf, type SchemaOptions } from "../adapter/refusal.ts";
import type { AnyEnum, Value } from "../enum/types.ts";
import { isBlank, isValue } from "../text.ts";
import { describeEnum } from "./enum-rule.ts";
import { isObject, memberFault, type Rule } from "./rule.ts";

/** A string or integer that is no member of this version of the enum, kept as it came. */
export interface UnknownMember {
  readonly unknown: Value;
}

const couldBeMember = (input: unknown): input is Value => isValue(input) && !isBlank(input);

/** Whether this is what `openOf` gives for a value that it does not know. */
const isUnknownMember = (output: unknown): output is UnknownMember =>
  isObject(output) && couldBeMember(output.unknown);

/** The rule of `openOf`. */
export function openRule(E: AnyEnum, options?: SchemaOptions): Rule {
  const refusal = refusalOf(E, options);
  const encode = encoderOf(E);
  return {
    decode(input, faults) {
      const name = E.cast(input);
      if (name === undefined && !couldBeMember(input)) faults.push(memberFault(refusal, input));
      return name ?? { unknown: input };
    },
    encode: (output) => (isUnknownMember(output) ? output.unknown : encode(output)),
    is: (output) => E.is(output) || isUnknownMember(output),
    jsonSchema(context) {
      const known = describeEnum(E, context);
      if (context.style === "uncoerced") {
        return { anyOf: [known, { not: { enum: [null, true, false, ""] } }] };
      }
      const raw = [{ type: "string", pattern: "\\S" }, { type: "integer" }];
      if (context.io === "input") return { anyOf: [known, ...raw] };
      const properties = { unknown: { anyOf: raw } };
      return { anyOf: [known, { type: "object", properties, required: ["unknown"] }] };
    },
  };
}
