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

// Up to this many flags, JSON Schema can list each of the masks.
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
    // The first part keeps Ajv from turning `null` or a blank into the mask 0.
    const notBlank = { not: { type: "string", pattern: "^\\s*$" } };
    return masks ? { enum: [...masks, ...masks.map(String)] } : { allOf: [notBlank, range] };
  }
  const hasGaps = (flags.all & (flags.all + 1n)) !== 0n;
  return masks && hasGaps ? { type: "integer", enum: masks } : range;
}

/** The rule of `flagsOf`. Throws for an enum that is not of integers. */
export function flagsRule(given: SubjectLike, options: SchemaOptions = {}): Rule {
  const subject = asSubject(given);
  const flags = flagsIn(subject);
  const refusal = refusalOf(subject, options);
  // The enum's own error would list the members, as if no sum of them were valid.
  const badMask: Message = ({ received }) => `Invalid mask ${show(received)}: ${maskAdvice(flags)}`;
  const bitRefusal = refusalOf(subject, {
    message: options.message ?? subject.options.message ?? badMask,
  });
  const cast = casterOf(subject);
  const encode = encoderOf(subject);
  const list = listRule(subject, { message: options.message });
  const isNumber = (spelling: unknown): boolean => typeof spelling === "number";
  // Under `accept: "name"` or `encodeAs: "name"`, a list of names takes the place of the mask.
  const takesMasks = subject.values.every((value, index) => cast(value) === subject.outputs[index]);
  const writesMasks = isNumber(encode(subject.outputs[0]));

  const maskOf = (names: readonly unknown[]): bigint =>
    names.reduce<bigint>((mask, name) => mask | (flags.bits.get(subject.outputOf(name)) ?? 0n), 0n);
  /** Whether a member is made of declared bits only. */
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

  /** The members in a list, in declared order. Nothing if `list` refuses it. */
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

  /** The members in a mask, or in one spelling. */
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
    // Forms show checkboxes by `uniqueItems`.
    return { type: "array", items, ...(Array.isArray(oneOf) && { uniqueItems: true }) };
  }

  return {
    decode: (input, faults) =>
      isList(input) || isObject(input) ? readList(input, faults) : readBare(input, faults),
    encode(output) {
      if (!is(output)) return output;
      const mask = Number(maskOf(output));
      // A mask that counts as blank would be refused.
      return writesMasks && !subject.isBlank(mask) ? mask : output.map(encode);
    },
    is,
    jsonSchema(context) {
      const array = describeList(context);
      if (context.io === "output") return array;
      if (context.style === "encoded") {
        if (!writesMasks) return array;
        const mask = describeMask(subject, flags, context);
        // A mask that counts as blank is encoded as a list.
        return blanksOf(subject.options).some(isNumber) || subject.isBlank(0)
          ? { anyOf: [mask, array] }
          : mask;
      }
      if (isTerse(subject, context)) {
        const shown: Value | undefined = subject.described[0];
        const asMask = subject.options.describeAs ? isNumber(shown) : writesMasks;
        return takesMasks && asMask ? describeMask(subject, flags, context) : array;
      }
      // A number that stands alone is a mask, even if it is a member's alias inside a list.
      const bare = listing(subject.spellings.filter((spelling) => readBare(spelling, [])));
      // The array is last, because Ajv may wrap a bare spelling in one while it tries that branch.
      return {
        anyOf: [bare, ...(takesMasks ? [describeMask(subject, flags, context)] : []), array],
      };
    },
  };
}
