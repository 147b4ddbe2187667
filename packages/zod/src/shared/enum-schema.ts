import type { AnyEnum, Value } from "@polyenum/core";
import {
  casterOf,
  describedOf,
  encoderOf,
  type Refusal,
  refusalOf,
  type SchemaOptions,
  subsetOf,
} from "@polyenum/core/adapter";
import {
  type $ZodEnum,
  type $ZodEnumParams,
  type $ZodRawIssue,
  type $ZodType,
  util,
} from "zod/v4/core";
import { adapted } from "./adapted.ts";
import type { Builders } from "./builders.ts";
import { listDefaults } from "./listed-defaults.ts";

type EnumBuilders = Pick<Builders, "enum">;

/** The issue that `z.enum` raises. */
export function memberIssue(refusal: Refusal, input: unknown, inst: $ZodType): $ZodRawIssue {
  const issue = {
    code: "invalid_value",
    values: refusal.choices,
    input,
    inst,
    message: refusal.message?.(input),
  };
  // zod fills in an undefined message, though its type asks for the key to be absent.
  return issue as $ZodRawIssue;
}

/** zod's own enum of one spelling a member. A number is keyed by its name, as in a native enum. */
export function plainEnum(z: EnumBuilders, E: AnyEnum, spellings: readonly Value[]): $ZodEnum {
  const keyed = spellings.map((one, index) => [
    typeof one === "string" ? one : E.names[index],
    one,
  ]);
  return z.enum(Object.fromEntries(keyed));
}

/** zod's own enum of all that code may write as a name. */
export const namesSchema = (z: EnumBuilders, E: AnyEnum): $ZodEnum =>
  plainEnum(z, E, Object.keys(E.enum));

/** `enumOf`. `exact` is what zod looks for, where that is more than the spellings that tools see. */
export function enumSchema(
  z: EnumBuilders,
  E: AnyEnum,
  options?: SchemaOptions,
  exact?: readonly Value[],
): $ZodEnum {
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const encode = encoderOf(E);
  const described = describedOf(E);
  const names = namesSchema(z, E);

  const subset =
    (keep: boolean) => (chosen: readonly string[], params?: string | $ZodEnumParams) => {
      const schema = enumSchema(z, subsetOf(E, chosen, keep), options);
      Object.assign(schema._zod.def, util.normalizeParams(params));
      return schema;
    };

  return adapted(plainEnum(z, E, described), (schema) => {
    if (exact) schema._zod.values = new Set(exact);
    // Code and template literals deal in names, whatever tools are shown.
    if (described !== E.names) schema._zod.pattern = names._zod.pattern;
    Object.assign(
      schema,
      { options: [...E.names] },
      "extract" in schema && { enum: E.enum, extract: subset(true), exclude: subset(false) },
    );
    return {
      parse(payload, context) {
        const input = payload.value;
        if (context.direction === "backward") {
          names._zod.run(payload, context);
          payload.value = encode(input);
          return payload;
        }
        const name = cast(input);
        if (name === undefined) payload.issues.push(memberIssue(refusal, input, schema));
        else payload.value = name;
        return payload;
      },
      jsonSchema(context) {
        listDefaults(schema, E, context);
        return E["~standard"].jsonSchema[context.io](context);
      },
      outputs: names,
    };
  });
}
