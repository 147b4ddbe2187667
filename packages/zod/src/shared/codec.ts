import type { JsonSchema } from "@polyenum/core";
import {
  $constructor,
  type $ZodCodec,
  type $ZodCodecDef,
  type $ZodType,
  type ProcessParams,
  type ToJSONSchemaContext,
} from "zod/v4/core";

/** Builds one of our codecs. Its caller states the type, which differs between the flavours. */
export type MakeCodec = (
  output: $ZodType,
  transform: $ZodCodecDef["transform"],
  reverseTransform: $ZodCodecDef["reverseTransform"],
  jsonSchema: (context: ToJSONSchemaContext, params: ProcessParams) => JsonSchema | undefined,
) => $ZodCodec;

/**
 * Our codec, from the constructors of zod or zod/mini. It is a codec because `z.compile` generates
 * code from `def.type`, and would check a subclass of `ZodEnum` without casting. Its forward parse
 * skips both sides, which exist for encoding, compiling and JSON Schema. That lives in a class so
 * that clones (`.describe()`, `.refine()`) keep it.
 */
export function codecMaker(
  Codec: { init(inst: never, def: never): void },
  unknown: () => $ZodType,
): MakeCodec {
  const PolyEnum = $constructor<$ZodCodec, $ZodCodecDef>("PolyEnum", (inst, def) => {
    // The flavours type their codecs apart, but both start from these.
    Codec.init(inst as never, def as never);
    const encode = inst._zod.parse;
    inst._zod.parse = (payload, ctx) => {
      if (ctx.direction === "backward") return encode(payload, ctx);
      payload.value = def.transform(payload.value, payload);
      return payload;
    };
  });

  return (out, transform, reverseTransform, jsonSchema) => {
    const input = unknown();
    input._zod.processJSONSchema = out._zod.processJSONSchema = (context, json, params) => {
      Object.assign(json, jsonSchema(context, params));
    };
    return new PolyEnum({ type: "pipe", in: input, out, transform, reverseTransform });
  };
}
