import { valueAt } from "../base/objects.ts";
import type { Value } from "../base/text.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { blanksIn, describeEnum, listedIn } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { memberFault, type Rule } from "./rule.ts";
import { asSubject, indexOf, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/** The options of an adapter's `optionalOf`, which it passes on to `optionalRule`. */
export interface OptionalOptions<Default = string | undefined> extends SchemaOptions {
  /** The member to return for a missing key and for blank input, such as `""` or `null`. */
  readonly default?: Default;
}

/**
 * The `Rule` that `optionalRule` returns. Its `default` function spells the default member as
 * `subject.described` does, so that a form generator can find it among the choices.
 */
interface OptionalRule extends Rule {
  readonly default: (() => Value | undefined) | undefined;
}

/**
 * Returns the index of the member that the `default` option refers to. `written` is either what the
 * schema returns for that member, or the member's name (its key, for a native enum).
 */
const placeOf = (subject: Subject, written: Value): number =>
  indexOf(subject, subject.is(written) ? written : (valueAt(subject.enum, [written]) ?? written));

/**
 * Creates the `Rule` behind an adapter's `optionalOf`, from a `Subject` or a defined enum. The rule
 * casts a spelling to its member. Blank input and a missing key give the `default` option, or
 * `undefined` if there is no default.
 *
 * Throws an `EnumError` if the default is not a member.
 *
 * @example
 * const rule = optionalRule(defineEnum({ pending: 0, shipped: 1 }), { default: "pending" });
 * outcomeOf(rule, "1").output; // => "shipped"
 * outcomeOf(rule, "").output; // => "pending"
 */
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
