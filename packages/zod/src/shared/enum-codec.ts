import type { AnyEnum, Value } from "@polyenum/core";
import {
  casterOf,
  encoderOf,
  type Refusal,
  refusalOf,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import type { $ZodRawIssue, $ZodType } from "zod/v4/core";
import type { MakeCodec } from "./codec.ts";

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

/** `enumOf`. `exact` is what zod looks for: a record's keys, or a discriminator's values. */
export function enumCodec(
  makeCodec: MakeCodec,
  plainEnum: (names: readonly string[]) => $ZodType,
  E: AnyEnum,
  options?: SchemaOptions,
  exact?: readonly Value[],
): never {
  const refusal = refusalOf(E, options);
  const cast = casterOf(E);
  const codec = makeCodec(
    plainEnum(Object.keys(E.enum)),
    (input, payload) => {
      const name = cast(input);
      if (name === undefined) payload.issues.push(memberIssue(refusal, input, codec));
      return name ?? input;
    },
    encoderOf(E),
    (context) => E["~standard"].jsonSchema[context.io](context),
  );
  codec._zod.def.in._zod.values = new Set(exact ?? refusal.choices);
  // Each flavour's exports state the precise type.
  return codec as never;
}
