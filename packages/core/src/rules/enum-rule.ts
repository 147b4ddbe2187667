import type { JsonSchema } from "../base/standard.ts";
import { blanksOf } from "../enum/blanks.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, type JsonContext, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/**
 * Returns the blank inputs that a JSON Schema can list: `""`, `null` and the items of the enum's
 * `blank` option.
 */
export const blanksIn = (subject: Subject): unknown[] => ["", null, ...blanksOf(subject.options)];

/**
 * Returns the items for a JSON Schema's `enum` keyword. These are either one spelling per member,
 * or every spelling plus `blanks`, such as `""` and `null`. `isTerse` decides which.
 */
export function listedIn(
  subject: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): unknown[] {
  const items = context.style === "uncoerced" ? subject.spellings : subject.listed(context);
  return [...new Set([...items, ...(isTerse(subject, context) ? [] : blanks)])];
}

/**
 * Returns a JSON Schema that accepts only these items. An empty list gives `{ not: {} }`, because
 * Ajv refuses to compile an empty `enum`.
 */
export const listing = (items: readonly unknown[]): JsonSchema =>
  items.length > 0 ? { enum: items } : { not: {} };

/**
 * Returns the JSON Schema of an enum. It lists either one spelling per member, or every spelling
 * plus `blanks`, such as `""` and `null`. `isTerse` decides which.
 */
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

/**
 * Creates the rule that casts a single spelling to its member. `defineUnion` and `unionOf` use this
 * rule for the tag and for fields that are enums.
 */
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
