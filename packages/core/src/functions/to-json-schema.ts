import type { JsonSchema, Target } from "../base/standard.ts";
import { checkDefinedOrUnion } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { AnyUnion } from "../union/types.ts";

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** `"input"` describes what is accepted, and `"output"` the names. */
  readonly io: "input" | "output";
  /** `"draft-2020-12"` by default. An OpenAPI target lists one spelling a member. */
  readonly target?: Target | undefined;
}

/**
 * The JSON Schema of an enum, a flat `enum` with `type` when there is one type, or of a union, a
 * `oneOf`. It throws for a union's field that has no Standard JSON Schema.
 */
export function toJsonSchema(subject: AnyEnum | AnyUnion, options: JsonSchemaOptions): JsonSchema {
  checkDefinedOrUnion(subject, "toJsonSchema");
  const { io, target = "draft-2020-12" } = { ...options };
  if (io !== "input" && io !== "output") {
    throw new TypeError('toJsonSchema needs { io: "input" } or { io: "output" }');
  }
  return subject["~standard"].jsonSchema[io]({ target });
}
