import type { JsonSchema } from "../base/standard.ts";
import { blanksOf } from "../enum/blanks.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, type JsonContext, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/** The exact inputs that count as blank. */
export const blanksIn = (subject: Subject): unknown[] => ["", null, ...blanksOf(subject.options)];

/** What a JSON Schema lists in any style, with `blanks` added where all inputs are listed. */
export function listedIn(
  subject: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): unknown[] {
  const items = context.style === "uncoerced" ? subject.spellings : subject.listed(context);
  return [...new Set([...items, ...(isTerse(subject, context) ? [] : blanks)])];
}

/** The JSON Schema that takes only these items. Ajv refuses to compile an empty `enum`. */
export const listing = (items: readonly unknown[]): JsonSchema =>
  items.length > 0 ? { enum: items } : { not: {} };

/** The JSON Schema that lists what `listedIn` gives. */
export function describeEnum(
  subject: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): JsonSchema {
  if (context.style === "uncoerced" || subject.outputs.length === 0) {
    return listing(listedIn(subject, context, blanks));
  }
  const json = subject.jsonSchema(context);
  if (isTerse(subject, context) || blanks.length === 0) return json;
  const { type: _, ...untyped } = json;
  return { ...untyped, enum: listedIn(subject, context, blanks) };
}

/** A spelling to its name, as a part of a larger rule. */
export function enumRule(given: SubjectLike, options?: SchemaOptions): Rule {
  const subject = asSubject(given);
  const cast = casterOf(subject);
  const refusal = refusalOf(subject, options);
  return {
    decode(input, faults) {
      const name = cast(input);
      if (name === undefined) faults.push(memberFault(refusal, input));
      return name;
    },
    encode: encoderOf(subject),
    is: (output) => isOutput(subject, output),
    jsonSchema: (context) => describeEnum(subject, context),
  };
}
