import type { ParseContextInternal, ParsePayload } from "zod/v4/core";

/** What zod calls to decode or encode. Ours never answer with a promise. */
export type Parse = (payload: ParsePayload, context: ParseContextInternal) => ParsePayload;
