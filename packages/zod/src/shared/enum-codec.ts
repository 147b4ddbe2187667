import type { AnyEnum } from "@polyenum/core";
import { encoderOf, type Refusal, refusalOf, type SchemaOptions } from "@polyenum/core/adapter";
import {
  $constructor,
  type $ZodCodec,
  type $ZodCodecDef,
  type $ZodRawIssue,
  type $ZodType,
} from "zod/v4/core";

/** The issue that `z.enum` raises. */
export function memberIssue(refusal: Refusal, input: unknown, inst?: $ZodType): $ZodRawIssue {
  const issue = {
    code: "invalid_value",
    values: refusal.choices,
    input,
    inst,
    message: refusal.message?.(input),
  };
  // zod fills in an undefined message, though its type asks for the key to be absent.
  return issue as $ZodRawIssue;
}

interface EnumDef extends $ZodCodecDef {
  readonly transform: AnyEnum["cast"];
  readonly refusal: Refusal;
}

/** `enumOf` without its types, which differ between zod and zod/mini. */
export type EnumCodec = (E: AnyEnum, options?: SchemaOptions) => $ZodCodec;

/**
 * Makes `enumOf` from the constructors of zod or zod/mini. The schema is a codec, because
 * `z.compile` generates code from `def.type` and would check a subclass of `ZodEnum` without
 * casting. It has a class of its own so that clones (`.describe()`, `.refine()`) stay fast.
 */
export function enumCodec(
  Codec: { init(inst: never, def: never): void },
  unknown: () => $ZodType,
  plainEnum: (names: readonly string[]) => $ZodType,
): EnumCodec {
  const PolyEnum = $constructor<$ZodCodec, EnumDef>("PolyEnum", (inst, def) => {
    // The two flavours type their codecs apart, but both start from these.
    Codec.init(inst as never, def as never);
    const { transform: cast, refusal } = def;
    const encode = inst._zod.parse;
    inst._zod.parse = (payload, ctx) => {
      if (ctx.direction === "backward") return encode(payload, ctx);
      const input = payload.value;
      const name = cast(input);
      if (name !== undefined) payload.value = name;
      else payload.issues.push(memberIssue(refusal, input, inst));
      return payload;
    };
  });

  return (E, options) => {
    const refusal = refusalOf(E, options);
    const [input, output] = [unknown(), plainEnum(E.names)];
    for (const side of [input, output]) {
      side._zod.processJSONSchema = (ctx, json) => {
        Object.assign(json, E["~standard"].jsonSchema[ctx.io](ctx));
      };
    }
    // The keys that `z.record` asks for.
    input._zod.values = new Set(refusal.choices);
    return new PolyEnum({
      type: "pipe",
      in: input,
      out: output,
      transform: E.cast,
      reverseTransform: encoderOf(E),
      refusal,
    });
  };
}
