import type { AnyEnum, JsonSchema, Value } from "@polyenum/core";
import {
  casterOf,
  encoderOf,
  mark,
  type Refusal,
  refusalOf,
  type SchemaOptions,
} from "@polyenum/core/adapter";
import { Locale } from "typebox/system";
import { codec } from "./codec.ts";
import { dynamic } from "./dynamic.ts";

const messages = /* @__PURE__ */ new WeakMap<object, string>();
let installed: ReturnType<typeof Locale.Get> | undefined;

/** An `enum` keyword whose error `issuesOf` can trace, and which carries any custom message. */
export function enumKeyword(
  { explain, message }: Refusal,
  items: Value[],
  input?: unknown,
): JsonSchema {
  // TypeBox's only way to a custom message is its global locale, so ours wraps it.
  const previous = Locale.Get();
  if (message && previous !== installed) {
    installed = (error) =>
      (error.keyword === "enum" && messages.get(error.params.allowedValues)) || previous(error);
    Locale.Set(installed);
  }
  if (message) messages.set(items, message(input));
  return { enum: mark(items, explain) };
}

export function enumSchema(E: AnyEnum, options?: SchemaOptions): never {
  const refusal = refusalOf(E, options);
  const { normalize, fallback, message } = E.options;
  // No `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  const spellings = [...E.spellings];
  const cast = casterOf(E);
  return codec(
    normalize || fallback || typeof (options?.message ?? message) === "function"
      ? dynamic({ enum: spellings }, (input) =>
          cast(input) ? undefined : () => enumKeyword(refusal, [...refusal.choices], input),
        )
      : enumKeyword(refusal, spellings),
    {
      explain: refusal.explain,
      jsonSchema: (context) => E["~standard"].jsonSchema[context.io](context),
    },
    cast,
    encoderOf(E),
  );
}
