import type { AnyEnum, Infer, InferInput } from "@polyenum/core";
import type { SchemaOptions } from "@polyenum/core/adapter";
import * as z from "zod";
import { type EnumCodec, enumCodec } from "../shared/enum-codec.ts";

/** The zod schema of an enum. */
export type EnumSchema<Input, Name extends string> = z.ZodCodec<
  z.ZodType<Input, Input>,
  z.ZodEnum<{ [Key in Name]: Key }>
>;

export const codec: EnumCodec = /* @__PURE__ */ enumCodec(z.ZodCodec, z.unknown, z.enum);

/** A spelling to its name, and back with `z.encode`. Anything else gets `z.enum`'s own issue. */
export function enumOf<E extends AnyEnum>(
  E: E,
  options?: SchemaOptions,
): EnumSchema<InferInput<E> | "", Infer<E>>;
export function enumOf(E: AnyEnum, options?: SchemaOptions): unknown {
  return codec(E, options);
}
