import type { SchemaOptions } from "@polyenum/core/adapter";
import type { $ZodEnumParams } from "zod/v4/core";

/** Our options, with the one that `z.enum` has besides. */
export type EnumOptions = SchemaOptions & Pick<$ZodEnumParams, "error">;

/** The options behind a second argument, which may be a bare message as for `z.enum`. */
export const optionsOf = <Options>(params: string | Options): Options | { message: string } =>
  typeof params === "string" ? { message: params } : params;

/** The message for core. An error map outranks the enum's own message, and `""` leaves that out. */
export function messageOf({ error, message }: EnumOptions): SchemaOptions["message"] {
  if (error === undefined) return message;
  return typeof error === "string" ? error : "";
}
