import type { $ZodType } from "zod/v4/core";
import { requireSupportedZod } from "./older-zod.ts";

/** Lets a flavour's export state the precise type, which the shared code cannot follow. */
export function typed(schema: $ZodType): never {
  // zod 3 builds a plain enum without complaint, but not one of this type.
  requireSupportedZod();
  return schema as never;
}
