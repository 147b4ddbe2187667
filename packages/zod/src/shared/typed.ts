import type { $ZodType } from "zod/v4/core";

/** Lets a flavour's export state the precise type, which the shared code cannot follow. */
export const typed = (schema: $ZodType): never => schema as never;
