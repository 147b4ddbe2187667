import type { AnyEnum } from "@polyenum/core";
import {
  type Output,
  type OutputOf,
  type OutputOptions,
  outputsOf,
  type Source,
} from "@polyenum/core/adapter";
import * as t from "io-ts";
import { keysOf } from "./enum-of.ts";

/** io-ts's own enum. `t.keyof` holds only strings, so numbers are a union of literals. */
export type PlainCodec<Member> = [Member] extends [string]
  ? t.KeyofC<{ [Key in Member]: null }>
  : t.Type<Member>;

/** io-ts's own enum of the names, or of the values. It casts nothing. */
export function plainOf<E extends AnyEnum, O extends Output = "name">(
  E: E,
  options?: OutputOptions<O>,
): PlainCodec<OutputOf<E, NoInfer<O>>>;
/** The same for a native enum. */
export function plainOf<const X extends Source, O extends Output = "name">(
  source: X,
  options?: OutputOptions<O>,
): PlainCodec<OutputOf<X, NoInfer<O>>>;
export function plainOf(source: Source, options?: OutputOptions): unknown {
  const outputs = outputsOf(source, options);
  if (outputs.every((output) => typeof output === "string")) return t.keyof(keysOf(outputs));
  const [first, second, ...others] = outputs.map((output) => t.literal(output));
  return first && second ? t.union([first, second, ...others]) : first;
}
