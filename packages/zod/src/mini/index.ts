export { issuesOf } from "../shared/issues-of.ts";
export { type EnumSchema, enumOf } from "./enum-of.ts";
