import type { SchemaOptions } from "@polyenum/core/adapter";
import type { $ZodEnumParams } from "zod/v4/core";

/** polyenum's schema options, plus the `error` option of `z.enum`. */
export type EnumOptions = SchemaOptions & Pick<$ZodEnumParams, "error">;

/**
 * Turns the second argument of a call such as `enumOf` into an options object. As in `z.enum`, a
 * string is the message.
 */
export const optionsOf = <Options>(params: string | Options): Options | { message: string } =>
  typeof params === "string" ? { message: params } : params;

/**
 * Chooses the message to pass to core. If `error` is a function (a zod error map), the result is
 * `""`, which turns off the enum's `message` option so that the error map decides the text.
 */
export function messageOf({ error, message }: EnumOptions): SchemaOptions["message"] {
  if (error === undefined) return message;
  return typeof error === "string" ? error : "";
}
