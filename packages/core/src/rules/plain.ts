import type { Value } from "../base/text.ts";
import type { NonEmpty } from "../enum/types.ts";
import { type OutputOptions, type Source, subjectOf } from "./subject.ts";

/** What `plainOf` lists. */
export const outputsOf = (source: Source, options?: OutputOptions): NonEmpty<Value> =>
  subjectOf(source, options).names;
