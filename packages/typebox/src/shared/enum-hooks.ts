import { casterOf, encoderOf, type Refusal, type Subject } from "@polyenum/core/adapter";
import type { Hooks } from "./hooks.ts";
import { listing } from "./listing.ts";
import { identity, type OwnCodec, ownCodec } from "./own-codec.ts";

type Wording = Pick<Refusal, "explain" | "message">;

/** The hooks of an enum that casts. */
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

/** The hooks of TypeBox's own enum. Only `issuesOf`, messages, documents and the plugin read them. */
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
