import type { Refusal } from "@polyenum/core/adapter";
import type { Hooks } from "./hooks.ts";
import { same } from "./steps.ts";

/** The hooks of TypeBox's own enum. Only `issuesOf`, messages, documents and the plugin read them. */
export function plainHooks(
  members: readonly string[],
  { explain, message }: Pick<Refusal, "explain" | "message">,
): Hooks {
  return {
    isPlain: true,
    explain,
    customMessage: message,
    spellings: members,
    decode: (input) => members.find((member) => member === input),
    encode: same,
    jsonSchema: () => ({ type: "string", enum: [...members] }),
    uncoerced: () => ({ enum: members }),
  };
}
