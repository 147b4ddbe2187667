import type { Message } from "../base/issue.ts";
import { isList, isObject } from "../base/objects.ts";
import type { JsonSchema } from "../base/standard.ts";
import { show, type Value } from "../base/text.ts";
import { blanksOf } from "../enum/blanks.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { describeEnum, listedIn, listing } from "./enum-rule.ts";
import { type Flags, flagsIn, maskAdvice, readMask } from "./flags.ts";
import { listRule, pieceRefusal } from "./list-rule.ts";
import { refusalOf, type SchemaOptions } from "./refusal.ts";
import { type Fault, isTerse, type JsonContext, memberFault, type Rule } from "./rule.ts";
import { asSubject, isOutput, type Subject, type SubjectLike } from "./subject.ts";

// A JSON Schema lists every valid mask only for enums with at most this many flags, because each
// further flag doubles the length of the list.
const MOST_LISTED = 8;

function everyMask({ bits, singles }: Flags): number[] {
  let masks = [0];
  for (const name of singles) {
    masks = [...masks, ...masks.map((mask) => mask + Number(bits.get(name)))];
  }
  return masks.sort((a, b) => a - b);
}

function describeMask(subject: Subject, flags: Flags, { style }: JsonContext): JsonSchema {
  const range = {
    type: "integer",
    minimum: subject.isBlank(0) ? 1 : 0,
    maximum: Number(flags.all),
  };
  const masks =
    flags.singles.length > MOST_LISTED
      ? undefined
      : everyMask(flags).filter((mask) => !subject.isBlank(mask));
  if (style === "uncoerced") {
    // `notBlank` comes first so that Ajv refuses `null` and blank text before it can coerce them to
    // the mask 0.
    const notBlank = { not: { type: "string", pattern: "^\\s*$" } };
    return masks ? { enum: [...masks, ...masks.map(String)] } : { allOf: [notBlank, range] };
  }
  const hasGaps = (flags.all & (flags.all + 1n)) !== 0n;
  return masks && hasGaps ? { type: "integer", enum: masks } : range;
}

/**
 * Creates the `Rule` behind an adapter's `flagsOf`, from a `Subject` or a defined enum. The rule
 * decodes a bit mask, one spelling or a list of spellings to the list of flags that are set. By
 * default, it encodes that list as a mask.
 *
 * Throws a `TypeError` unless all of the enum's values are integers.
 *
 * @example
 * const rule = flagsRule(defineEnum({ read: 1, write: 2, share: 4 }));
 * outcomeOf(rule, 5).output; // => ["read", "share"]
 * rule.encode(["read", "write"]); // => 3
 */
export function flagsRule(given: SubjectLike, options: SchemaOptions = {}): Rule {
  const subject = asSubject(given);
  const flags = flagsIn(subject);
  const refusal = refusalOf(subject, options);
  // Unless the user gave a message, an invalid bit mask is reported with `badMask`. The enum's
  // usual message lists the members, which would suggest that combinations of them are invalid.
  const badMask: Message = ({ received }) => `Invalid mask ${show(received)}: ${maskAdvice(flags)}`;
  const bitRefusal = refusalOf(subject, {
    message: options.message ?? subject.options.message ?? badMask,
  });
  const cast = casterOf(subject);
  const encode = encoderOf(subject);
  const list = listRule(subject, { message: options.message });
  const isNumber = (spelling: unknown): boolean => typeof spelling === "number";
  // `takesMasks` is false with `accept: "name"`, and `writesMasks` is false if the enum encodes
  // names, as with `encodeAs: "name"`. A list of names then takes the place of the bit mask.
  const takesMasks = subject.values.every((value, index) => cast(value) === subject.outputs[index]);
  const writesMasks = isNumber(encode(subject.outputs[0]));

  const maskOf = (names: readonly unknown[]): bigint =>
    names.reduce<bigint>((mask, name) => mask | (flags.bits.get(subject.outputOf(name)) ?? 0n), 0n);
  /**
   * Checks whether a member can be split into single-bit members. For example, a member with the
   * value 3 passes only if the enum also has members with the values 1 and 2.
   */
  const isWhole = (name: unknown): boolean => flags.outputsIn(maskOf([name])) !== undefined;
  const is = (output: unknown): output is readonly unknown[] =>
    isList(output) && output.every((name) => isOutput(subject, name) && isWhole(name));

  function readOne(input: unknown): bigint | undefined {
    const name = cast(input);
    if (name === undefined && subject.isBlank(input)) return undefined;
    const isDigitName = !isNumber(input) && isOutput(subject, input);
    const mask = takesMasks && !isDigitName && typeof input !== "bigint" && readMask(input);
    if (typeof mask === "bigint") return mask;
    return name === undefined ? undefined : maskOf([name]);
  }

  /**
   * Returns the flags that a list of spellings sets, in declared order. Adds to `faults` if the
   * list is invalid, and the caller must then ignore the result.
   */
  function readList(input: unknown, faults: Fault[]): Value[] | undefined {
    const members = list.decode(input, faults);
    if (!isList(members)) return undefined;
    const items = input instanceof Set ? [...input] : isList(input) ? input : [];
    items.forEach((item, index) => {
      if (isWhole(cast(item))) return;
      faults.push(
        isList(input)
          ? memberFault(bitRefusal, item, [index])
          : memberFault(pieceRefusal(bitRefusal, item), item),
      );
    });
    return flags.outputsIn(maskOf(members));
  }

  /**
   * Returns the flags that a mask or a single spelling sets. Adds a fault and returns `undefined`
   * if the input is invalid.
   */
  function readBare(input: unknown, faults: Fault[]): Value[] | undefined {
    const mask = readOne(input);
    const names = mask === undefined ? undefined : flags.outputsIn(mask);
    if (!names) faults.push(memberFault(mask === undefined ? refusal : bitRefusal, input));
    return names;
  }

  function describeList(context: JsonContext): JsonSchema {
    const { type, oneOf } = describeEnum(subject, context);
    const isListed = (item: unknown): boolean =>
      context.io === "output" ? flags.singles.some((name) => name === item) : isWhole(cast(item));
    const members = Array.isArray(oneOf)
      ? { oneOf: oneOf.filter((branch) => isListed(branch.const)) }
      : listing(listedIn(subject, context).filter(isListed));
    const items = { ...(!!type && { type }), ...members };
    // Form generators render an array as checkboxes when its JSON Schema has `uniqueItems`.
    return { type: "array", items, ...(Array.isArray(oneOf) && { uniqueItems: true }) };
  }

  return {
    decode: (input, faults) =>
      isList(input) || isObject(input) ? readList(input, faults) : readBare(input, faults),
    encode(output) {
      if (!is(output)) return output;
      const mask = Number(maskOf(output));
      // If the enum counts this mask as blank, as with `blank: [0]`, decoding would refuse it. The
      // flags are then encoded as a list instead.
      return writesMasks && !subject.isBlank(mask) ? mask : output.map(encode);
    },
    is,
    jsonSchema(context) {
      const array = describeList(context);
      if (context.io === "output") return array;
      if (context.style === "encoded") {
        if (!writesMasks) return array;
        const mask = describeMask(subject, flags, context);
        // If the enum counts a mask as blank, as with `blank: [0]`, `encode` returns a list in
        // place of that mask. The JSON Schema must then allow both masks and lists.
        return blanksOf(subject.options).some(isNumber) || subject.isBlank(0)
          ? { anyOf: [mask, array] }
          : mask;
      }
      if (isTerse(subject, context)) {
        const shown: Value | undefined = subject.described[0];
        const asMask = subject.options.describeAs ? isNumber(shown) : writesMasks;
        return takesMasks && asMask ? describeMask(subject, flags, context) : array;
      }
      // Only the spellings that are valid on their own are listed here. For example, a numeric
      // alias may be invalid, because a number outside a list is read as a mask.
      const bare = listing(subject.spellings.filter((spelling) => readBare(spelling, [])));
      // The array branch comes last. Ajv with `coerceTypes: "array"` would otherwise wrap a single
      // spelling in an array while it tries that branch.
      return {
        anyOf: [bare, ...(takesMasks ? [describeMask(subject, flags, context)] : []), array],
      };
    },
  };
}
