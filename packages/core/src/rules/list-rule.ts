import type { Issue } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import { isBlank, isText, type Value } from "../base/text.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { blanksIn, describeEnum } from "./enum-rule.ts";
import { mark } from "./mark.ts";
import { type Refusal, refusalOf, type SchemaOptions } from "./refusal.ts";
import { type Fault, isTerse, memberFault, type Rule } from "./rule.ts";
import { checkSeparator, describeSeparated } from "./separated.ts";
import { asSubject, isOutput, type SubjectLike } from "./subject.ts";

const DEFAULT_MAX = 10_000;

/** The options of `listOf`. */
export interface ListOptions extends SchemaOptions {
  /** Drops repeats, in any spelling. */
  readonly unique?: boolean | undefined;
  /** The fewest names, once blanks and repeats are dropped. */
  readonly min?: number | undefined;
  /** The most names, likewise. 10,000 by default. */
  readonly max?: number | undefined;
  /** Also splits text at this, for `?status=a,b`. No spelling may hold it. */
  readonly separator?: string | undefined;
  /** Leaves a missing key missing, as a PATCH needs. Blank input is still `[]`. */
  readonly optional?: boolean | undefined;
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

/** The fault for an object that is no list, such as the one that `qs` makes of a long list. */
const notListFault = (received: unknown): Fault => ({
  kind: "other",
  path: [],
  received,
  message: "Expected a list, but received an object",
});

/**
 * Refuses a piece of some text, or an item of a `Set`. No path leads to it, and validators keep only
 * the whole input, so this remembers the piece.
 */
export function pieceRefusal(refusal: Refusal, piece: unknown): Refusal {
  function explain(): Issue {
    const issue = refusal.explain(piece);
    // `collectIssues` merges the issues at one path that share their `expected`. Each piece counts.
    return { ...issue, expected: [...issue.expected] };
  }
  const message = refusal.message && ((): string => explain().message);
  return { choices: mark([...refusal.choices], explain), explain, message };
}

/** The rule of a list, with the bounds that an adapter shows on its validator's array. */
export interface ListRule extends Rule {
  readonly min: number;
  readonly max: number;
}

/** The rule of `listOf`. */
export function listRule(given: SubjectLike, options: ListOptions = {}): ListRule {
  const subject = asSubject(given);
  const { unique = false, min = 0, max = DEFAULT_MAX, separator, optional = false } = options;
  if (![min, max].every(Number.isSafeInteger) || min < 0 || min > max) {
    throw new TypeError(`listOf needs whole numbers with 0 <= min <= max, not ${min} and ${max}`);
  }
  if (separator !== undefined) checkSeparator(subject, separator);
  const refusal = refusalOf(subject, options);
  const cast = casterOf(subject);
  const encode = encoderOf(subject);
  // Blanks and repeats do not count towards `max`, but an array this long is not even read.
  const longest = Math.max(max, DEFAULT_MAX);

  const exact = new Set<unknown>(separator === undefined ? [] : subject.spellings);
  /** People write `a, b`. A spelling that has spaces of its own keeps them. */
  const trimmed = (piece: unknown): unknown =>
    isText(piece) && !exact.has(piece) && !isBlank(piece) ? piece.trim() : piece;

  /** Adds the name of a spelling to `found`, or else a fault. `index` is its place in an array. */
  function readPiece(piece: unknown, found: Value[], faults: Fault[], index?: number): void {
    const bare = separator === undefined ? piece : trimmed(piece);
    const name = cast(bare);
    if (name !== undefined) found.push(name);
    else if (!subject.isBlank(bare)) {
      const hasPath = separator === undefined && index !== undefined;
      const refused = hasPath ? refusal : pieceRefusal(refusal, piece);
      faults.push(memberFault(refused, piece, index === undefined ? [] : [index]));
    }
  }

  /** The names of a list that holds nothing but spellings, as most do. */
  function castAll(items: readonly unknown[]): Value[] | undefined {
    // A fallback would take `a,b` for one item.
    if (separator !== undefined) return undefined;
    const names = new Array<Value>(items.length);
    for (let index = 0; index < items.length; index++) {
      const name = cast(items[index]);
      if (name === undefined) return undefined;
      names[index] = name;
    }
    return names;
  }

  /** The names of any list: it is split, and blanks are dropped. Nothing if it adds to `faults`. */
  function readAll(
    items: readonly unknown[],
    isArray: boolean,
    faults: Fault[],
  ): Value[] | undefined {
    const start = faults.length;
    const found: Value[] = [];
    items.forEach((item, index) => {
      const pieces = separator !== undefined && isText(item) ? item.split(separator) : [item];
      for (const piece of pieces) readPiece(piece, found, faults, isArray ? index : undefined);
    });
    return faults.length > start ? undefined : found;
  }

  /** The items of an input that is no array. Nothing if it adds to `faults`. */
  function itemsOf(input: unknown, faults: Fault[]): readonly unknown[] | undefined {
    // An unticked checkbox gives `false`.
    if (!isObject(input)) return input === false ? [] : [input];
    // Superforms makes a `Set` of a list whose JSON Schema has `uniqueItems`.
    if (input instanceof Set) {
      if (input.size <= longest) return [...input];
      faults.push(lengthFault("too_big", max, input, input.size));
      return undefined;
    }
    // A `fallback` may read an object as one member, but it must not swallow a list that `qs` has keyed.
    if (!Object.hasOwn(input, 0) && cast(input) !== undefined) return [input];
    faults.push(notListFault(input));
    return undefined;
  }

  /** How many items there are once they are split, counted only as far as `longest`. */
  function countOf(items: readonly unknown[]): number {
    if (separator === undefined || items.length > longest) return items.length;
    const piecesOf = (item: unknown): number =>
      isText(item) ? item.split(separator, longest + 1).length : 1;
    return items.reduce<number>((count, item) => count + piecesOf(item), 0);
  }

  const isNameList = (output: unknown): boolean =>
    Array.isArray(output) &&
    output.length >= min &&
    output.length <= max &&
    output.every((item) => isOutput(subject, item)) &&
    (!unique || new Set(output).size === output.length);

  return {
    decode(input, faults) {
      if (optional && input === undefined) return undefined;
      const isArray = Array.isArray(input);
      const items = isArray ? input : itemsOf(input, faults);
      if (!items) return undefined;
      const count = countOf(items);
      if (count > longest) {
        faults.push(lengthFault("too_big", max, input, count));
        return undefined;
      }
      const found = castAll(items) ?? readAll(items, isArray, faults);
      if (!found) return undefined;
      const names = unique ? [...new Set(found)] : found;
      if (names.length > max) faults.push(lengthFault("too_big", max, input, names.length));
      if (names.length < min) faults.push(lengthFault("too_small", min, input, names.length));
      return names;
    },
    encode: (output) => (Array.isArray(output) ? output.map(encode) : output),
    is: (output) => (output === undefined ? optional : isNameList(output)),
    jsonSchema(context) {
      const terse = isTerse(subject, context);
      const member = describeEnum(subject, context, blanksIn(subject));
      // Ajv must let all pass that casts. A document must list nothing that does not.
      const splits = separator !== undefined && context.style === "uncoerced";
      const items = splits
        ? { anyOf: [member, describeSeparated(subject, separator, longest)] }
        : member;
      const array = {
        type: "array",
        items,
        ...(min > 0 && { minItems: splits ? 1 : min }),
        maxItems: terse ? max : longest,
        // Forms show checkboxes by this keyword. Language models' strict modes refuse it, and repeats
        // are accepted anyway.
        ...(unique &&
          terse &&
          (subject.options.annotate || !subject.options.describeAs) && { uniqueItems: true }),
      };
      if (terse || (min > 1 && !splits)) return array;
      const bare = describeEnum(subject, context, min > 0 ? [] : [...blanksIn(subject), false]);
      const text =
        separator !== undefined && (splits || min === 0)
          ? [describeSeparated(subject, separator, splits ? longest : max)]
          : [];
      // The bare form is first, because Ajv may wrap it in an array while it tries the other.
      return { anyOf: [bare, ...text, array] };
    },
    min,
    max,
    optional: optional || min === 0,
    default: optional ? undefined : () => [],
  };
}
