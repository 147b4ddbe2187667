// Builds the hooks of enum schemas. Hooks are the functions that polyenum attaches to a schema, so
// that other code in this package can cast with it, explain its errors and describe it.

import { casterOf, encoderOf, type Refusal, type Subject } from "@polyenum/core/adapter";
import type { Hooks } from "./hooks.ts";
import { listing } from "./listing.ts";
import { identity, type OwnCodec, ownCodec } from "./own-codec.ts";

type Wording = Pick<Refusal, "explain" | "message">;

/**
 * Creates the functions that polyenum attaches to an `enumOf` or `tagOf` schema. They cast, encode,
 * explain errors and produce JSON Schema.
 */
export function enumHooks(
  subject: Subject,
  { explain, message }: Wording,
): Hooks & { codec: OwnCodec } {
  const [decode, encode] = [casterOf(subject), encoderOf(subject)];
  return {
    explain,
    customMessage: message,
    members: subject,
    decode,
    encode,
    is: (output) => subject.outputOf(output) !== undefined,
    codec: ownCodec(decode, encode),
    jsonSchema: subject.jsonSchema,
    uncoerced: () => listing(subject.spellings),
  };
}

/**
 * Creates the functions that polyenum attaches to the schema of a native enum of strings. That
 * schema is a plain `Type.Enum`, which TypeBox checks by itself, so the functions serve only
 * `issuesOf`, custom messages, generated documents and the Fastify plugin.
 */
export function stringEnumHooks(strings: readonly string[], { explain, message }: Wording): Hooks {
  const decode = (input: unknown): unknown => strings.find((member) => member === input);
  return {
    isPlain: true,
    explain,
    customMessage: message,
    members: { outputs: strings, spellings: strings },
    decode,
    encode: identity,
    is: (output) => decode(output) !== undefined,
    jsonSchema: () => ({ type: "string", enum: [...strings] }),
    uncoerced: () => ({ enum: strings }),
  };
}
