export { openApiOf } from "../shared/document.ts";
export { decoderOf } from "./decoder.ts";
export { enumOf, plainOf, tagOf } from "./enum-of.ts";
export { standard } from "./field.ts";
export { issuesOf } from "./issues-of.ts";
export { recordOf } from "./record-of.ts";
export { flagsOf, listOf, nullableOf, openOf, optionalOf } from "./schemas.ts";
export type { DecodedTypeProvider } from "./types.ts";
export { unionOf } from "./union-of.ts";
