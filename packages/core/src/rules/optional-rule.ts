import { valueAt } from "../base/objects.ts";
import { isBlank, type Value } from "../base/text.ts";
import { isName } from "../enum/names.ts";
import type { AnyEnum, Member } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { describeEnum } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { memberFault, type Rule } from "./rule.ts";

/** The options of `optionalOf`. */
export interface OptionalOptions<Default = string | undefined> extends SchemaOptions {
  /** The member that blank input and a missing key give. */
  readonly default?: Default;
}

/** The member that is written as an output, or as its key in the enum. */
function memberFor(E: AnyEnum, written: Value): Member {
  const output = E.is(written) ? written : (valueAt(E.enum, [written]) ?? written);
  // A subject's `member` takes any of its outputs, and throws for anything else.
  return E.member(output as string);
}

/** The rule of `optionalOf`. */
export function optionalRule(E: AnyEnum, options: OptionalOptions<Value | undefined> = {}): Rule {
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const member = options.default === undefined ? undefined : memberFor(E, options.default);
  return {
    decode(input, faults) {
      const name = cast(input);
      if (name === undefined && !isBlank(input)) faults.push(memberFault(refusal, input));
      return name ?? member?.name;
    },
    encode: encoderOf(E),
    is: (output) => isName(E, output) || (output === undefined && !member),
    jsonSchema(context) {
      const json = describeEnum(E, context, ["", null]);
      if (!member) return json;
      return { ...json, default: json.enum.includes(member.name) ? member.name : member.value };
    },
    optional: true,
    default: member && (() => choicesOf(E)[member.index]),
  };
}
