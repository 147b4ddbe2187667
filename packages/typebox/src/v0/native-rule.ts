import type { Rule } from "@polyenum/core/adapter";
import type { TSchema } from "@sinclair/typebox";
import { Errors } from "@sinclair/typebox/errors";
import { Check, HasTransform, TransformDecode, TransformEncode } from "@sinclair/typebox/value";
import { describeNative } from "../shared/document.ts";
import { distinct, findingsOf } from "./issues-of.ts";

/** A TypeBox schema as a part of one of core's rules. Its errors stay TypeBox's own. */
export function nativeRule(schema: TSchema): Rule {
  const transforms = HasTransform(schema, []);
  const encode = (output: unknown): unknown =>
    transforms ? TransformEncode(schema, [], output) : output;
  return {
    decode(input, faults) {
      if (Check(schema, input)) return transforms ? TransformDecode(schema, [], input) : input;
      for (const issue of distinct(Errors(schema, input))) {
        for (const finding of findingsOf(issue)) {
          faults.push({ ...finding, kind: "native", path: finding.path.map(String), issue });
        }
      }
    },
    encode,
    is: (output) => Check(schema, encode(output)),
    jsonSchema: (context) => describeNative(schema, context),
  };
}
