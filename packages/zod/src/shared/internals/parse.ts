import type { ParseContextInternal, ParsePayload } from "zod/v4/core";

/** A function that zod calls to decode or encode a value. In polyenum, it is never async. */
export type Parse = (payload: ParsePayload, context: ParseContextInternal) => ParsePayload;
