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

/** The options of an adapter's `listOf`, which it passes on to `listRule`. */
export interface ListOptions extends SchemaOptions {
  /**
   * Whether to drop repeated members, even if they were spelled differently. The default is
   * `false`.
   */
  readonly unique?: boolean | undefined;
  /**
   * The minimum number of members. Blank items do not count, and with `unique`, neither do repeats.
   * The default is 0.
   */
  readonly min?: number | undefined;
  /**
   * The maximum number of members. Blank items do not count, and with `unique`, neither do repeats.
   * The default is 10,000.
   */
  readonly max?: number | undefined;
  /**
   * A string at which to split text input, such as `","` for `?status=a,b`. Arrays are still
   * accepted. None of the enum's spellings may contain the separator.
   */
  readonly separator?: string | undefined;
  /**
   * Whether a missing key stays missing instead of becoming `[]`, which is what a PATCH request
   * needs. Blank input still gives `[]`.
   */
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

/**
 * Creates the fault for an object that was given in place of a list. The query parser `qs`, for
 * example, turns a long list into an object with numeric keys.
 */
const notListFault = (received: unknown): Fault => ({
  kind: "other",
  path: [],
  received,
  message: "Expected a list, but received an object",
});

/**
 * Creates a `Refusal` that reports `piece` as the refused input, such as the `"b"` in `"a,b"` or an
 * item of a `Set`. The refusal has to remember the piece, because the path in the validator's error
 * leads only to the whole string or `Set`.
 */
export function pieceRefusal(refusal: Refusal, piece: unknown): Refusal {
  function explain(): Issue {
    const issue = refusal.explain(piece);
    // `collectIssues` merges issues that have the same path and the same `expected` array. Copying
    // the array keeps a separate issue for each bad piece.
    return { ...issue, expected: [...issue.expected] };
  }
  const message = refusal.message && ((): string => explain().message);
  return { choices: mark([...refusal.choices], explain), explain, message };
}

/**
 * The `Rule` that `listRule` returns. It also has the list's length limits, so that an adapter can
 * set them on its validator's array schema.
 */
export interface ListRule extends Rule {
  /** The minimum number of members in the list. */
  readonly min: number;
  /** The maximum number of members in the list. */
  readonly max: number;
}

/**
 * Creates the `ListRule` behind an adapter's `listOf`, from a `Subject` or a defined enum. The rule
 * decodes an array or a single spelling to a list of members, and drops blank items. Blank input
 * and `false` give `[]`.
 *
 * Throws a `TypeError` if `min`, `max` or `separator` is invalid.
 *
 * @example
 * const rule = listRule(defineEnum({ pending: 0, shipped: 1 }), { max: 5 });
 * outcomeOf(rule, ["1", ""]).output; // => ["shipped"]
 * rule.max; // => 5
 */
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
  // Blanks, and repeats that `unique` drops, do not count towards `max`, so the input may have more
  // than `max` items. Input with more than `longest` items is refused without casting any of them.
  const longest = Math.max(max, DEFAULT_MAX);

  const exact = new Set<unknown>(separator === undefined ? [] : subject.spellings);
  /**
   * Trims a piece of text that was split at the separator, because people write `a, b`. A piece
   * that is already an exact spelling keeps its spaces.
   */
  const trimmed = (piece: unknown): unknown =>
    isText(piece) && !exact.has(piece) && !isBlank(piece) ? piece.trim() : piece;

  /**
   * Casts one item of the list, or one piece of a text such as `"a,b"`, and adds its member to
   * `found`. Skips a blank piece, and adds a fault for an invalid piece. If the list was given as
   * an array, `index` is the position of the item that the piece came from.
   */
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

  /**
   * Casts every item, as a fast path. Returns `undefined` if there is a separator or an item does
   * not cast, and the caller then uses `readAll`.
   */
  function castAll(items: readonly unknown[]): Value[] | undefined {
    // With a separator, items must be split first. Otherwise the enum's `fallback` could cast
    // `"a,b"` as a single member.
    if (separator !== undefined) return undefined;
    const names = new Array<Value>(items.length);
    for (let index = 0; index < items.length; index++) {
      const name = cast(items[index]);
      if (name === undefined) return undefined;
      names[index] = name;
    }
    return names;
  }

  /**
   * Splits the items at the separator, drops blanks and casts the remaining pieces. Adds to
   * `faults` and returns `undefined` if any piece is invalid.
   */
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

  /**
   * Turns input that is not an array into a list of items. Adds a fault and returns `undefined` if
   * the input cannot be read as a list.
   */
  function itemsOf(input: unknown, faults: Fault[]): readonly unknown[] | undefined {
    // Form libraries give `false` for an unticked checkbox, which means an empty list.
    if (!isObject(input)) return input === false ? [] : [input];
    // The form library Superforms passes a `Set` if the list's JSON Schema has `uniqueItems`.
    if (input instanceof Set) {
      if (input.size <= longest) return [...input];
      faults.push(lengthFault("too_big", max, input, input.size));
      return undefined;
    }
    // The enum's `fallback` may cast an object to a single member. An object with the key `0` is
    // refused instead, because it is probably a long list that the query parser `qs` turned into
    // `{ 0: "a", 1: "b" }`.
    if (!Object.hasOwn(input, 0) && cast(input) !== undefined) return [input];
    faults.push(notListFault(input));
    return undefined;
  }

  /**
   * Counts the items after splitting them at the separator. To keep huge input cheap, it stops
   * splitting a text once the text has more than `longest` pieces.
   */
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
      // `splits` says whether an array's items may hold the separator, as in `["a,b", "c"]`. The
      // `"uncoerced"` style allows this, because Ajv validates with it and must let all valid input
      // through. Other styles do not, because JSON Schema cannot count the members inside `"a,b"`,
      // and a published document must not allow a list that is too long.
      const splits = separator !== undefined && context.style === "uncoerced";
      const items = splits
        ? { anyOf: [member, describeSeparated(subject, separator, longest)] }
        : member;
      const array = {
        type: "array",
        items,
        ...(min > 0 && { minItems: splits ? 1 : min }),
        maxItems: terse ? max : longest,
        // Form generators render an array as checkboxes when it has `uniqueItems`. The keyword is
        // left out for an enum with `describeAs` but no `annotate`, because such an enum may be
        // sent to a language model API, whose strict mode rejects the keyword. That is harmless,
        // since the rule accepts repeats anyway.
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
      // The branch for a single spelling comes first. Ajv with `coerceTypes: "array"` would
      // otherwise wrap that spelling in an array while it tries the array branch.
      return { anyOf: [bare, ...text, array] };
    },
    min,
    max,
    optional: optional || min === 0,
    default: optional ? undefined : () => [],
  };
}
