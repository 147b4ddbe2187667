export {
  flagsOf,
  listOf,
  nullableOf,
  openOf,
  optionalOf,
  plainOf,
  recordOf,
  tagOf,
} from "./codecs.ts";
export { enumOf } from "./enum-of.ts";
export { issuesOf } from "./issues-of.ts";
export { standard, unionOf } from "./unions.ts";
