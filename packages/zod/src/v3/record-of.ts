import {
  casterOf,
  isObject,
  type Options,
  outcomeOf,
  type RecordOptions,
  type Rule,
  recordRule,
  type Source,
  subjectOf,
  typed,
} from "@polyenum/core/adapter";
import {
  INVALID,
  type ParseInput,
  type SyncParseReturnType,
  ZodObject,
  type ZodType,
} from "zod/v3";
import { type Parse, withParse } from "./adapted.ts";
import { addNativeIssue } from "./faults.ts";
import type { Api } from "./types.ts";

/**
 * Creates a rule that accepts anything under a record's keys, so that core's `recordRule` checks
 * only the keys. zod runs the schema `values` afterwards, which allows it to be asynchronous.
 */
const unparsed = (values: ZodType): Rule => ({
  decode: () => null,
  encode: (output) => output,
  is: () => true,
  // This is a getter because a lazy schema may not be resolvable yet when the record is built.
  get optional() {
    try {
      return values.isOptional();
    } catch {
      // `isOptional` throws for an asynchronous schema. The rule then lets a missing key through,
      // and `values` accepts or refuses `undefined` later, in `parseValues`.
      return true;
    }
  },
});

/**
 * Creates a schema for an object that has a key for each member.
 *
 * The input may use any spelling as a key, and the output is keyed by names (or values, for a
 * native enum or with `output: "value"`). The second argument is the schema for the data under each
 * key. Every member is required, unless you set `partial: true`. A key may also be missing if the
 * second argument is optional or has a default.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const Counts = recordOf(Status, z.number());
 * Counts.parse({ 0: 5, shipped: 6 }); // => { pending: 5, shipped: 6 }
 */
export const recordOf: Api["recordOf"] = (
  source: Source,
  values: ZodType,
  options: Options<RecordOptions> = {},
) => {
  const subject = subjectOf(source, options);
  if (typeof values?._parse !== "function") {
    throw new TypeError('recordOf needs a zod 3 schema for its values: import z from "zod/v3"');
  }
  const rule = recordRule(subject, unparsed(values), options);
  const cast = casterOf(subject);
  const field = options.partial ? values.optional() : values;
  const shape = Object.fromEntries(subject.described.map((key) => [key, field]));

  /**
   * Parses each property of the input with the schema `values`, and stores the results in `record`,
   * whose keys are already cast. `isRefused` says that the keys had a fault, so the parse must
   * fail.
   */
  function parseValues(input: ParseInput, record: Record<string, unknown>, isRefused: boolean) {
    const sent = new Map<string, string>();
    for (const key of Object.keys(input.data)) {
      const name = cast(key);
      if (name !== undefined && !sent.has(`${name}`)) sent.set(`${name}`, key);
    }
    const names = Object.keys(record);
    const inputs = names.map((name) => {
      const key = sent.get(name);
      const data = key === undefined ? undefined : input.data[key];
      return { data, path: [...input.path, key ?? name], parent: input.parent };
    });

    function merge(results: readonly SyncParseReturnType[]): SyncParseReturnType {
      for (const [index, name] of names.entries()) {
        const result = results[index];
        if (!result || result.status === "aborted") return INVALID;
        if (result.value !== undefined || sent.has(name)) record[name] = result.value;
        else delete record[name];
      }
      const isDirty = results.some(({ status }) => status === "dirty");
      return isRefused ? INVALID : { status: isDirty ? "dirty" : "valid", value: record };
    }

    return input.parent.common.async
      ? Promise.all(inputs.map((one) => values._parseAsync(one))).then(merge)
      : merge(inputs.map((one) => values._parseSync(one)));
  }

  const parse: Parse = (input) => {
    const { output, faults } = outcomeOf(rule, input.data);
    for (const fault of faults) addNativeIssue(input, fault);
    return isObject(output) ? parseValues(input, output, faults.length > 0) : INVALID;
  };
  // Tools see this schema as a strict `z.object`, because `z.record` in zod 3 cannot require a key.
  // A document generated from a `z.record` would allow input that this schema refuses.
  return typed(withParse(ZodObject.create(shape).strict(), parse));
};
