import { valueAt } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { blanksIn, describeEnum, listedIn } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { memberFault, type Rule } from "./rule.ts";
import { asSubject, indexOf, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/** The options of `optionalOf`. */
export interface OptionalOptions<Default = string | undefined> extends SchemaOptions {
  /** The member that blank input and a missing key give. */
  readonly default?: Default;
}

/** The rule of `optionalOf`. Its default is the spelling that tools are shown. */
interface OptionalRule extends Rule {
  readonly default: (() => Value | undefined) | undefined;
}

/** The place of the member that is written as an output, or as its key in the enum. */
const placeOf = (subject: Subject, written: Value): number =>
  indexOf(subject, subject.is(written) ? written : (valueAt(subject.enum, [written]) ?? written));

/** The rule of `optionalOf`. */
export function optionalRule(
  given: SubjectLike,
  options: OptionalOptions<Value | undefined> = {},
): OptionalRule {
  const subject = asSubject(given);
  const refusal = refusalOf(subject, options);
  const cast = casterOf(subject);
  const place = options.default === undefined ? undefined : placeOf(subject, options.default);
  const preset = place === undefined ? undefined : subject.outputs[place];
  return {
    decode(input, faults) {
      const name = cast(input);
      if (name === undefined && !subject.isBlank(input)) faults.push(memberFault(refusal, input));
      return name ?? preset;
    },
    encode: encoderOf(subject),
    is: (output) => isOutput(subject, output) || (output === undefined && preset === undefined),
    jsonSchema(context) {
      const json = describeEnum(subject, context, blanksIn(subject));
      if (preset === undefined) return json;
      const listed = listedIn(subject, context);
      const spelling = listed.includes(preset)
        ? preset
        : listed.find((item) => cast(item) === preset);
      return { ...json, default: spelling };
    },
    optional: true,
    default: place === undefined ? undefined : () => subject.described[place],
  };
}
