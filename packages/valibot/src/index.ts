export { type EnumSchema, enumOf } from "./enum-of.ts";
export { issuesOf } from "./issues-of.ts";
export { listOf, openOf, optionalOf, recordOf, tagOf, unionOf } from "./schemas.ts";
