import type { AnyEnum } from "@polyenum/core";
import {
  encoderOf,
  type Fault,
  type RecordOptions,
  type Rule,
  recordRule,
} from "@polyenum/core/adapter";
import { type $ZodRecord, type $ZodType, util } from "zod/v4/core";
import { adapted, type Behaviour } from "./adapted.ts";
import type { Builders } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";
import { type Convert, notOutputFault, parseWith } from "./faults.ts";
import { nativeRule, runNative } from "./native-rule.ts";

const label = "schema given to recordOf";

/** Points at the key that keeps an object from being a record of names. */
function keyFault(E: AnyEnum, output: unknown): Fault {
  if (!util.isPlainObject(output)) return notOutputFault(output);
  const key =
    Object.keys(output).find((given) => !Object.hasOwn(E.enum, given)) ??
    E.names.find((name) => !Object.hasOwn(output, name));
  return notOutputFault(output, key === undefined ? [] : [key]);
}

/** Encodes each value once, so that a recursion does not double its work at each level. */
function recordEncoder(E: AnyEnum, valueType: $ZodType, hasKeys: Rule["is"]): Convert {
  const encodeKey = encoderOf(E);
  const encodeValue = runNative(valueType, { label, direction: "backward", aborts: true });
  return (output, faults) => {
    if (!hasKeys(output)) {
      faults.push(keyFault(E, output));
      return output;
    }
    const entries = Object.entries(Object(output)).map(([name, value]) => {
      const found: Fault[] = [];
      const encoded = encodeValue(value, found);
      for (const fault of found) faults.push({ ...fault, path: [name, ...fault.path] });
      return [encodeKey(name), encoded];
    });
    return Object.fromEntries(entries);
  };
}

function recordBehaviour(schema: $ZodRecord, E: AnyEnum, options?: RecordOptions): Behaviour {
  // From the definition, where a tool may have put another schema.
  const { valueType } = schema._zod.def;
  const values = nativeRule(valueType, { label, direction: "forward" });
  const ruleFor = (side: "optin" | "optout", is = values.is): Rule =>
    recordRule(
      E,
      {
        ...values,
        is,
        // A getter, because a lazy schema cannot tell yet.
        get optional() {
          return valueType._zod[side] !== undefined;
        },
      },
      options,
    );
  const rules = { input: ruleFor("optin"), output: ruleFor("optout", () => true) };
  return {
    parse: parseWith(schema, rules.input.decode, recordEncoder(E, valueType, rules.output.is)),
    jsonSchema: (context) => rules[context.io].jsonSchema?.(context),
  };
}

/** `recordOf`: zod's record. */
export function recordSchema(
  z: Pick<Builders, "enum" | "record">,
  E: AnyEnum,
  values: $ZodType,
  options?: RecordOptions,
): $ZodType {
  const plain = z.record(enumSchema(z, E, options), values);
  if (options?.partial) plain._zod.def.partial = true;
  return adapted(plain, (schema) => recordBehaviour(schema, E, options));
}
