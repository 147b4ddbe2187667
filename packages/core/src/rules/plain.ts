import { show, type Value } from "../base/text.ts";
import type { Infer, InferValue } from "../enum/infer.ts";
import type { AnyEnum, NonEmpty } from "../enum/types.ts";

/** Whether a schema returns members as their names or as their values. */
export type Output = "name" | "value";

/** The options of `plainOf`. */
export interface PlainOptions<O extends Output = Output> {
  /** What the enum lists: `"name"` (default) or `"value"`. */
  readonly output?: O | undefined;
}

/** The names of an enum, or its values. */
export type OutputOf<E extends AnyEnum, O extends Output> = O extends "value"
  ? InferValue<E>
  : Infer<E>;

/** What `plainOf` lists. */
export function outputsOf(E: AnyEnum, { output = "name" }: PlainOptions = {}): NonEmpty<Value> {
  if (output !== "name" && output !== "value") {
    throw new TypeError(`output must be "name" or "value", not ${show(output)}`);
  }
  return output === "value" ? E.values : E.names;
}
