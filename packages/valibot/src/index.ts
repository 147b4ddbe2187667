export { type EnumSchema, enumOf } from "./enum-of.ts";
export { issuesOf } from "./issues-of.ts";
