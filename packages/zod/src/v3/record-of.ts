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

/** Lets core's rule check the keys only. zod parses the values afterwards, and may wait for them. */
const unparsed = (values: ZodType): Rule => ({
  decode: () => null,
  encode: (output) => output,
  is: () => true,
  // A getter, because a lazy schema cannot tell yet.
  get optional() {
    try {
      return values.isOptional();
    } catch {
      // An asynchronous schema cannot tell at all, and decides when it is run.
      return true;
    }
  },
});

/** An object keyed by spellings to one keyed by members. Every member is required unless `partial`. */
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

  /** Parses each value into `record`, which has the rule's keys. */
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
  // zod's record cannot require a key, so a document made from that would allow what is refused.
  return typed(withParse(ZodObject.create(shape).strict(), parse));
};
