export { enumOf, plainOf, tagOf } from "./enum-of.ts";
export { flagsOf } from "./flags-of.ts";
export { issuesOf } from "./issues-of.ts";
export { recordOf } from "./record-of.ts";
export { listOf, nullableOf, openOf, optionalOf } from "./schemas.ts";
export { unionOf } from "./union-of.ts";
