import type { Issue } from "../base/issue.ts";
import { isObject } from "../base/objects.ts";
import { show, type Value } from "../base/text.ts";
import { casterOf } from "./data-mode.ts";
import { encoderOf } from "./encoder.ts";
import { listedIn, listing } from "./enum-rule.ts";
import { mark } from "./mark.ts";
import { type Refusal, refusalOf, type SchemaOptions } from "./refusal.ts";
import { type Fault, isTerse, memberFault, nest, notObjectFault, type Rule } from "./rule.ts";
import { asSubject, type Subject, type SubjectLike } from "./subject.ts";

// Decoding stops after this many bad keys. That is enough to show what is wrong, and it keeps an
// object with a million bad keys cheap to refuse.
const MOST_KEY_FAULTS = 100;

/** The options of an adapter's `recordOf`, which it passes on to `recordRule`. */
export interface RecordOptions<Partial extends boolean = boolean> extends SchemaOptions {
  /** Whether the record may leave out some members. By default, every member needs a key. */
  readonly partial?: Partial | undefined;
}

// This check refuses objects such as a Map or a Date. They have no own keys, so they would
// otherwise be accepted as an empty record.
const isRecord = (input: unknown): input is Record<string, unknown> =>
  isObject(input) && Object.prototype.toString.call(input) === "[object Object]";

/**
 * Creates the fault for a key that does not cast. The path in a validator's error leads to the data
 * under the key, so the fault has to remember the key in order to report it as the refused input.
 */
function keyFault(refusal: Refusal, key: string): Fault {
  const explain = (): ReturnType<Refusal["explain"]> => refusal.explain(key);
  const message = refusal.message && ((): string => explain().message);
  return memberFault({ choices: mark([...refusal.choices], explain), explain, message }, key, [
    key,
  ]);
}

function missingFault(subject: Subject, key: string): Fault {
  const message = `Missing key ${show(key)}`;
  const explain = (): Issue => subject["~issue"](undefined, message);
  return { kind: "other", path: [key], message, explain, missing: true };
}

/**
 * Adds a getter and a setter for each synonym, which is a further name for a member. For
 * `fromNative({ Red: 1, Crimson: 1 })`, `record.Crimson` reads and writes `record.Red`. These
 * properties are not enumerable, so JSON and loops skip them.
 */
function withSynonyms(subject: Subject, record: Record<string, unknown>): Record<string, unknown> {
  for (const [synonym, name] of subject.synonyms) {
    Object.defineProperty(record, String(synonym), {
      get() {
        return this[name];
      },
      set(value: unknown) {
        this[name] = value;
      },
    });
  }
  return record;
}

/**
 * Converts a decoded record to a map from each member to the data under its key. Returns
 * `undefined` if `output` is not a record whose keys are all members. Also returns `undefined` if
 * two keys for the same member hold different data.
 */
function valuesByName(
  names: ReadonlyMap<unknown, Value>,
  output: unknown,
): Map<Value, unknown> | undefined {
  if (!isRecord(output)) return undefined;
  const values = new Map<Value, unknown>();
  for (const [key, value] of Object.entries(output)) {
    const name = names.get(key);
    if (name === undefined || (values.has(name) && values.get(name) !== value)) return undefined;
    values.set(name, value);
  }
  return values;
}

/**
 * Creates the `Rule` behind an adapter's `recordOf`, from a `Subject` or a defined enum. The rule
 * casts each key of an object to a member, and decodes the data under that key with the rule
 * `values`. The adapter builds that rule from the schema that the user passed to `recordOf`.
 *
 * Every member needs a key, unless the `partial` option is set or `values` is optional.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const counts: Rule = { decode: Number, encode: String, is: Number.isFinite };
 * const rule = recordRule(Status, counts);
 * outcomeOf(rule, { 0: "3", shipped: "4" }).output; // => { pending: 3, shipped: 4 }
 */
export function recordRule(given: SubjectLike, values: Rule, options: RecordOptions = {}): Rule {
  const subject = asSubject(given);
  const { partial = false } = options;
  const refusal = refusalOf(subject, options);
  const cast = casterOf(subject);
  const encodeKey = encoderOf(subject);
  // Object keys are always strings, so a member that is returned as `1` is looked up as `"1"`.
  const byKey = new Map<unknown, Value>([
    ...subject.outputs.map((name) => [`${name}`, name] as const),
    ...subject.synonyms,
  ]);

  return {
    decode(input, faults, context) {
      if (!isRecord(input)) {
        faults.push(notObjectFault(input));
        return;
      }
      const keys = new Map<Value, string>();
      const entries: [Value, unknown][] = [];
      let keyFaults = 0;
      for (const key of Object.keys(input)) {
        const name = cast(key);
        if (name !== undefined && !keys.has(name)) {
          const start = faults.length;
          keys.set(name, key);
          entries.push([name, values.decode(input[key], faults, context)]);
          nest(faults, start, key);
        } else if (keyFaults++ >= MOST_KEY_FAULTS) {
          return;
        } else if (name === undefined) {
          faults.push(keyFault(refusal, key));
        } else {
          const message = `The keys ${show(keys.get(name))} and ${show(key)} are both ${show(name)}`;
          faults.push({ kind: "other", path: [key], received: input[key], message });
        }
      }
      for (const [index, name] of partial ? [] : subject.outputs.entries()) {
        if (keys.has(name)) continue;
        const key = `${subject.choices[index]}`;
        if (!values.optional) {
          faults.push(missingFault(subject, key));
          continue;
        }
        const start = faults.length;
        const value = values.decode(undefined, faults, context);
        if (value !== undefined) entries.push([name, value]);
        nest(faults, start, key);
      }
      // `Object.fromEntries` is safe for a member named `__proto__`. Assigning to that key would
      // set the object's prototype instead.
      return withSynonyms(subject, Object.fromEntries(entries));
    },
    encode(output) {
      const found = valuesByName(byKey, output);
      if (!found) return output;
      return Object.fromEntries(
        [...found].map(([name, value]) => [encodeKey(name), values.encode(value)]),
      );
    },
    is(output) {
      const found = valuesByName(byKey, output);
      if (!found) return false;
      const isComplete = partial || found.size === subject.outputs.length;
      if (!isComplete && !(values.optional && values.is(undefined))) return false;
      return [...found.values()].every((value) => values.is(value));
    },
    jsonSchema(context) {
      const needsAll = !partial && !values.optional;
      const value = values.jsonSchema?.(context) ?? {};
      const keys = [...new Set(listedIn(subject, context).map(String))];
      if (!isTerse(subject, context)) {
        const counts = needsAll ? { minProperties: subject.outputs.length } : {};
        return {
          type: "object",
          propertyNames: listing(keys),
          additionalProperties: value,
          ...counts,
        };
      }
      const properties = Object.fromEntries(keys.map((key) => [key, value]));
      return {
        type: "object",
        properties,
        ...(needsAll && { required: keys }),
        additionalProperties: false,
      };
    },
  };
}
