import type { Rule } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import * as Errors from "@sinclair/typebox/errors";
import * as Values from "@sinclair/typebox/value";
import { describeNative } from "../shared/document.ts";
import { distinct, findingsOf } from "./issues-of.ts";

/**
 * Wraps a TypeBox schema as a rule, so that core can use it to validate a record's values in
 * `recordOf`, or a field in `defineUnion`. The rule reports TypeBox's errors as faults of the kind
 * "native", without rewording them.
 */
export function nativeRule(schema: TSchema): Rule {
  const transforms = Values.HasTransform(schema, []);
  const encode = (output: unknown): unknown =>
    transforms ? Values.TransformEncode(schema, [], output) : output;
  return {
    decode(input, faults) {
      if (Values.Check(schema, input))
        return transforms ? Values.TransformDecode(schema, [], input) : input;
      for (const issue of distinct(Errors.Errors(schema, input))) {
        for (const finding of findingsOf(issue)) {
          faults.push({ ...finding, kind: "native", path: finding.path.map(String), issue });
        }
      }
    },
    encode,
    is: (output) => Values.Check(schema, encode(output)),
    jsonSchema: (context) => describeNative(schema, context),
  };
}
