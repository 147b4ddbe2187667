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

/**
 * What `openOf` returns for a string or integer that is not a member, such as a member that a newer
 * version of the enum has added.
 */
export interface UnknownMember {
  /** The input, exactly as it was received. */
  readonly unknown: Value;
}

const couldBeMember = (input: unknown): input is Value => isValue(input) && !isBlank(input);

/** Checks whether `output` is the `{ unknown }` object that `openOf` returns for a non-member. */
const isUnknownMember = (output: unknown): output is UnknownMember =>
  isObject(output) && couldBeMember(output.unknown);

/**
 * Creates the `Rule` behind an adapter's `openOf`, from a `Subject` or a defined enum. The rule
 * casts a spelling to its member, and wraps any other string or integer in an `UnknownMember`. It
 * refuses blank input, such as `""`, and input of another type that does not cast, such as `true`
 * or `1.5`.
 *
 * @example
 * const rule = openRule(defineEnum({ pending: 0, shipped: 1 }));
 * outcomeOf(rule, 1).output; // => "shipped"
 * outcomeOf(rule, 7).output; // => { unknown: 7 }
 */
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
      // `reader` is set while a union's `load`, `dump` or `is` runs this schema on stored data.
      // That data may hold a name that the schema returned earlier. Such a name must give its
      // member and not `{ unknown }`, even if `accept: "value"` stops names from casting.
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
