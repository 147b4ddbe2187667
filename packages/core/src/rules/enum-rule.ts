import type { JsonSchema } from "../base/standard.ts";
import type { Value } from "../base/text.ts";
import { typeOf } from "../enum/wire.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, type JsonContext, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/** An enum's JSON Schema in any style, with `blanks` added where all inputs are listed. */
export function describeEnum(
  E: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): JsonSchema & { readonly enum: unknown[] } {
  if (context.style === "uncoerced") return { enum: [...new Set([...E.spellings, ...blanks])] };
  const json = E.jsonSchema(context);
  if (context.style === "choices") {
    const choices = E.described;
    const numbers = json.type === "number" ? "number" : "integer";
    return { ...json, ...typeOf(choices, numbers), enum: [...choices] };
  }
  const items: Value[] = Array.isArray(json.enum) ? json.enum : [];
  if (isTerse(E, context) || blanks.length === 0) return { ...json, enum: items };
  const { type: _, ...untyped } = json;
  return { ...untyped, enum: [...new Set([...items, ...blanks])] };
}

/** A spelling to its name, as a part of a larger rule. */
export function enumRule(given: SubjectLike, options?: SchemaOptions): Rule {
  const E = asSubject(given);
  const cast = casterOf(E);
  const refusal = refusalOf(E, options);
  return {
    decode(input, faults) {
      const name = cast(input);
      if (name === undefined) faults.push(memberFault(refusal, input));
      return name;
    },
    encode: encoderOf(E),
    is: (output) => isOutput(E, output),
    jsonSchema: (context) => describeEnum(E, context),
  };
}
