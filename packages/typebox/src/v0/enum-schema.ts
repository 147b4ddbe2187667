import type { AnyEnum } from "@polyenum/core";
import { casterOf, encoderOf, refusalOf, type SchemaOptions } from "@polyenum/core/adapter";
import { checked } from "./checked.ts";

export function enumSchema(E: AnyEnum, options?: SchemaOptions): never {
  const { explain, message } = refusalOf(E, options);
  const cast = casterOf(E);
  return checked(
    // No `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
    { enum: [...E.spellings] },
    {
      check: (input) => cast(input) !== undefined,
      explain,
      message,
      jsonSchema: (context) => E["~standard"].jsonSchema[context.io](context),
    },
    cast,
    encoderOf(E),
  );
}
