export { flagsOf, listOf, nullableOf, openOf, optionalOf, recordOf, tagOf } from "./codecs.ts";
export { enumOf } from "./enum-of.ts";
export { issuesOf } from "./issues-of.ts";
export { plainOf } from "./plain-of.ts";
export { standard, unionOf } from "./unions.ts";
