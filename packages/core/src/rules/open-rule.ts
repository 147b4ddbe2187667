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
  const E = asSubject(given);
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const encode = encoderOf(E);
  return {
    decode(sent, faults) {
      const reader = storedReader();
      const isStoredUnknown =
        isUnknownMember(sent) && reader?.choose(sent.unknown, undefined, true);
      const input = isStoredUnknown ? sent.unknown : sent;
      const name = cast(input);
      const isRefused = name === undefined && (!couldBeMember(input) || E.isBlank(input));
      if (isRefused) faults.push(memberFault(refusal, input));
      if (name !== undefined) return name;
      const unknown = { unknown: input };
      // In stored data, a name that `accept` would refuse is still that member.
      return reader?.choose<unknown>(input, unknown, E.outputOf(input) ?? unknown) ?? unknown;
    },
    encode: (output) => (isUnknownMember(output) ? output.unknown : encode(output)),
    is: (output) => isOutput(E, output) || isUnknownMember(output),
    jsonSchema(context) {
      const known = describeEnum(E, context);
      if (context.style === "uncoerced") {
        return { anyOf: [known, { not: { enum: [true, false, ...blanksIn(E)] } }] };
      }
      const raw = [{ type: "string", pattern: "\\S" }, { type: "integer" }];
      const blanks = blanksOf(E.options);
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
