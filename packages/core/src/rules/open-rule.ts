import { isObject } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { isBlank, isValue } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import { casterOf, storedReader } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { blanksIn, describeEnum } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type SubjectLike } from "./subject.ts";

/** A string or integer that is no member of this version of the enum, kept as it came. */
export interface UnknownMember {
  readonly unknown: Value;
}

const couldBeMember = (input: unknown): input is Value => isValue(input) && !isBlank(input);

/** Whether this is what `openOf` gives for a value that it does not know. */
const isUnknownMember = (output: unknown): output is UnknownMember =>
  isObject(output) && couldBeMember(output.unknown);

/** The rule of `openOf`. */
export function openRule(given: SubjectLike, options?: SchemaOptions): Rule {
  const subject = asSubject(given);
  const refusal = refusalOf(subject, options);
  const cast = casterOf(subject);
  const encode = encoderOf(subject);
  return {
    decode(sent, faults) {
      const reader = storedReader();
      const isStoredUnknown =
        isUnknownMember(sent) && reader?.choose(sent.unknown, undefined, true);
      const input = isStoredUnknown ? sent.unknown : sent;
      const name = cast(input);
      const isRefused = name === undefined && (!couldBeMember(input) || subject.isBlank(input));
      if (isRefused) faults.push(memberFault(refusal, input));
      if (name !== undefined) return name;
      const unknown = { unknown: input };
      // In stored data, a name that `accept` would refuse is still that member.
      return reader?.choose<unknown>(input, unknown, subject.outputOf(input) ?? unknown) ?? unknown;
    },
    encode: (output) => (isUnknownMember(output) ? output.unknown : encode(output)),
    is: (output) => isOutput(subject, output) || isUnknownMember(output),
    jsonSchema(context) {
      const known = describeEnum(subject, context);
      if (context.style === "uncoerced") {
        return { anyOf: [known, { not: { enum: [true, false, ...blanksIn(subject)] } }] };
      }
      const raw = [{ type: "string", pattern: "\\S" }, { type: "integer" }];
      const blanks = blanksOf(subject.options);
      if (context.io === "input") {
        return {
          anyOf: [known, ...raw],
          ...(blanks.length > 0 && { not: { enum: [...new Set(blanks)] } }),
        };
      }
      const properties = { unknown: { anyOf: raw } };
      return { anyOf: [known, { type: "object", properties, required: ["unknown"] }] };
    },
  };
}
