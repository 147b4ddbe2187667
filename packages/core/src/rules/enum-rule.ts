import type { JsonSchema } from "../base/standard.ts";
import { blanksOf } from "../enum/blanks.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { isTerse, type JsonContext, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type Subject, type SubjectLike } from "./subject.ts";

/** The exact inputs that count as blank. */
export const blanksIn = (E: Subject): unknown[] => ["", null, ...blanksOf(E.options)];

/** What a JSON Schema lists in any style, with `blanks` added where all inputs are listed. */
export function listedIn(
  E: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): unknown[] {
  const items = context.style === "uncoerced" ? E.spellings : E.listed(context);
  return [...new Set([...items, ...(isTerse(E, context) ? [] : blanks)])];
}

/** The JSON Schema that takes only these items. Ajv refuses to compile an empty `enum`. */
export const listing = (items: readonly unknown[]): JsonSchema =>
  items.length > 0 ? { enum: items } : { not: {} };

/** The JSON Schema that lists what `listedIn` gives. */
export function describeEnum(
  E: Subject,
  context: JsonContext,
  blanks: readonly unknown[] = [],
): JsonSchema {
  if (context.style === "uncoerced" || E.outputs.length === 0) {
    return listing(listedIn(E, context, blanks));
  }
  const json = E.jsonSchema(context);
  if (isTerse(E, context) || blanks.length === 0) return json;
  const { type: _, ...untyped } = json;
  return { ...untyped, enum: listedIn(E, context, blanks) };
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
