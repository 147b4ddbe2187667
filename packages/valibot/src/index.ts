export { enumOf } from "./enum-of.ts";
export { issuesOf } from "./issues-of.ts";
export { recordOf } from "./record-of.ts";
export { flagsOf, listOf, nullableOf, openOf, optionalOf, plainOf, tagOf } from "./schemas.ts";
export type { EnumSchema } from "./types.ts";
export { unionOf } from "./union-of.ts";
