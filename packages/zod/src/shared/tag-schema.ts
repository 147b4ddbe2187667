import type { SchemaOptions, Subject } from "@polyenum/core/adapter";
import type { $ZodEnum } from "zod/v4/core";
import type { Builders } from "./builders.ts";
import { enumSchema } from "./enum-schema.ts";

/** `tagOf`, for a one-member enum. A discriminated union finds it by any exact spelling. */
export const tagSchema = (
  z: Pick<Builders, "enum">,
  tag: Subject,
  options?: SchemaOptions,
): $ZodEnum => enumSchema(z, tag, options, tag.spellings);
