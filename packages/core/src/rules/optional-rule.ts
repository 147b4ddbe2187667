import { isBlank } from "../base/text.ts";
import { isName } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { choicesOf } from "../enum/wire.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { describeEnum } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { memberFault, type Rule } from "./rule.ts";

/** The options of `optionalOf`. */
export interface OptionalOptions<Default = string | undefined> extends SchemaOptions {
  /** The name that blank input and a missing key give. */
  readonly default?: Default;
}

/** The rule of `optionalOf`. */
export function optionalRule(E: AnyEnum, options: OptionalOptions = {}): Rule {
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const member = options.default === undefined ? undefined : E.member(options.default);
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
