import { isBlank } from "../base/text.ts";
import { isName } from "../enum/names.ts";
import type { AnyEnum } from "../enum/types.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { describeEnum } from "./enum-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { type Fault, isTerse, memberFault, type Rule } from "./rule.ts";

const DEFAULT_MAX = 10_000;

/** The options of `listOf`. */
export interface ListOptions extends SchemaOptions {
  /** Drops repeats, in any spelling. */
  readonly unique?: boolean | undefined;
  /** The fewest names, once blanks and repeats are dropped. */
  readonly min?: number | undefined;
  /** The most names, likewise. 10,000 by default. */
  readonly max?: number | undefined;
}

function lengthFault(
  kind: "too_big" | "too_small",
  limit: number,
  received: unknown,
  count: number,
): Fault {
  const message = `Expected at ${kind === "too_big" ? "most" : "least"} ${limit} item${limit === 1 ? "" : "s"}`;
  return { kind, path: [], received, limit, count, message };
}

/** The rule of a list, with the bounds that an adapter shows on its validator's array. */
export interface ListRule extends Rule {
  readonly min: number;
  readonly max: number;
}

/** The rule of `listOf`. */
export function listRule(E: AnyEnum, options: ListOptions = {}): ListRule {
  const { unique = false, min = 0, max = DEFAULT_MAX } = options;
  if (![min, max].every(Number.isSafeInteger) || min < 0 || min > max) {
    throw new TypeError(`listOf needs whole numbers with 0 <= min <= max, not ${min} and ${max}`);
  }
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const encode = encoderOf(E);
  // Blanks and repeats do not count towards `max`, but an array this long is not even read.
  const longest = Math.max(max, DEFAULT_MAX);

  return {
    decode(input, faults) {
      const isArray = Array.isArray(input);
      // An unticked checkbox gives `false`.
      const items: readonly unknown[] = isArray ? input : input === false ? [] : [input];
      if (items.length > longest) {
        faults.push(lengthFault("too_big", max, input, items.length));
        return;
      }
      const start = faults.length;
      const found: string[] = [];
      items.forEach((item, index) => {
        const name = cast(item);
        if (name !== undefined) found.push(name);
        else if (!isBlank(item)) faults.push(memberFault(refusal, item, isArray ? [index] : []));
      });
      if (faults.length > start) return;
      const names = unique ? [...new Set(found)] : found;
      if (names.length > max) faults.push(lengthFault("too_big", max, input, names.length));
      if (names.length < min) faults.push(lengthFault("too_small", min, input, names.length));
      return names;
    },
    encode: (output) => (Array.isArray(output) ? output.map(encode) : output),
    is: (output) =>
      Array.isArray(output) &&
      output.length >= min &&
      output.length <= max &&
      output.every((item) => isName(E, item)) &&
      (!unique || new Set(output).size === output.length),
    jsonSchema(context) {
      const terse = isTerse(E, context);
      const array = {
        type: "array",
        items: describeEnum(E, context, ["", null]),
        ...(min > 0 && { minItems: min }),
        maxItems: terse ? max : longest,
        // Language models' strict modes refuse this keyword, and repeats are accepted anyway.
        ...(unique && terse && !E.options.describeAs && { uniqueItems: true }),
      };
      if (terse || min > 1) return array;
      // The bare form is first, because Ajv may wrap it in an array while it tries the other.
      return { anyOf: [describeEnum(E, context, min > 0 ? [] : ["", null, false]), array] };
    },
    min,
    max,
    optional: min === 0,
    default: () => [],
  };
}
