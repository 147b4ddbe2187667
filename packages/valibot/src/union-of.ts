import type { AnyUnion } from "@polyenum/core";
import {
  isObject,
  once,
  type Rule,
  refusalOf,
  typed,
  unionRule,
  valueAt,
  variantsOf,
} from "@polyenum/core/adapter";
import * as v from "valibot";
import { described, EXPORTED } from "./described.ts";
import { enumOf } from "./enum-of.ts";
import { foreignSchema } from "./foreign-schema.ts";
import { isValibot, nativeRule } from "./native-rule.ts";
import { runRule, withRun } from "./rule-schema.ts";
import type { Api } from "./types.ts";

/** Whether core has the union's JSON Schema. It has none for a field of valibot's. */
function coreDescribes(rule: Rule): boolean {
  try {
    rule.jsonSchema?.(EXPORTED);
    return true;
  } catch (error) {
    // Only the error about a field has a cause. Any other is left for the exporter to meet.
    return !(error instanceof Error && error.cause);
  }
}

/**
 * `v.lazy` for a field. Where core describes the union, the `pipe` keeps valibot's exporter from
 * adding definitions to which nothing refers.
 */
function lazySchema(get: () => v.GenericSchema, isDescribed: () => boolean): v.GenericSchema {
  const lazy = v.lazy(once(get));
  const closed = withRun(v.any(), ({ value }, config) => lazy["~run"]({ value }, config));
  return Object.defineProperty({ ...lazy }, "pipe", {
    enumerable: true,
    get: () => [isDescribed() ? closed : lazy],
  });
}

/** Core leaves a refused field out. This puts it back, as `v.partialCheck` may read its good parts. */
const keepingParts = (rule: Rule): Pick<Rule, "decode"> => ({
  decode(input, faults, config) {
    const output = rule.decode(input, faults, config);
    if (faults.length === 0 || !isObject(output)) return output;
    const refused = faults.flatMap(({ kind, path: [key, ...below], received }) => {
      if (key === undefined) return [];
      return [[key, kind === "native" && below.length === 0 ? received : valueAt(input, [key])]];
    });
    return { ...Object.fromEntries(refused), ...output };
  },
});

function createSchema(U: AnyUnion): v.GenericSchema {
  const rule = unionRule(U, (field) => (isValibot(field) ? nativeRule(field) : undefined));
  const parsing = keepingParts(rule);
  const isDescribed = once(() => coreDescribes(rule));
  const options = variantsOf<v.GenericSchema>(U, {
    enum: enumOf,
    union: schemaOf,
    lazy: (get) => lazySchema(get, isDescribed),
    other: (field, check, label) =>
      isValibot(field) ? field : foreignSchema(field, check, label, isDescribed),
  }).map(({ tag, fields }) => v.object({ [U.tag]: enumOf(tag), ...fields }));

  const { message } = refusalOf(U.tags);
  const variant = v.variant(U.tag, options, message && ((issue) => message(issue.input)));
  const runOptions = variant["~run"];
  withRun(variant, function (dataset, config) {
    if (this.options === options) return runRule(parsing, dataset, config);
    // A tool has copied the schema with options of its own, such as ones that coerce form text.
    // They take only objects, so the rule reads a bare tag first.
    const tagged = isObject(dataset.value) ? dataset : runRule(rule, dataset, config);
    return tagged.issues ? tagged : runOptions.call(this, { value: tagged.value }, config);
  });

  return described(variant, {
    jsonSchema(context) {
      // Core's description replaces the exporter's `oneOf`, also where it is an `anyOf`.
      return isDescribed() ? { oneOf: undefined, ...rule.jsonSchema?.(context) } : {};
    },
  });
}

// One schema a union, since tools find the end of a recursion by meeting a schema again.
const schemas = /* @__PURE__ */ new WeakMap<AnyUnion, v.GenericSchema>();

function schemaOf(U: AnyUnion): v.GenericSchema {
  const schema = schemas.get(U) ?? createSchema(U);
  schemas.set(U, schema);
  return schema;
}

/** A tagged union. It picks the variant by its tag, and reports only that variant's issues. */
export const unionOf: Api["unionOf"] = (U) => typed(schemaOf(U));
