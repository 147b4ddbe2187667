import type { JsonSchema, Target } from "../base/standard.ts";
import { checkDefinedOrUnion } from "../enum/check-defined.ts";
import type { AnyEnum } from "../enum/types.ts";
import type { AnyUnion } from "../union/types.ts";

/** The options of `toJsonSchema`. */
export interface JsonSchemaOptions {
  /**
   * Chooses what to describe. `"input"` describes the input that is accepted, and `"output"`
   * describes the result of parsing, which for an enum is a name.
   */
  readonly io: "input" | "output";
  /**
   * The JSON Schema dialect to write. The default is `"draft-2020-12"`. For an OpenAPI dialect, the
   * schema lists only one spelling per member.
   */
  readonly target?: Target | undefined;
}

/**
 * Returns the JSON Schema of an enum or a tagged union.
 *
 * By default, an enum's schema uses the `enum` keyword, plus `type` if the listed items are all
 * strings or all integers. A union's schema uses `oneOf`. The function throws if a union has a
 * field whose schema does not implement Standard JSON Schema.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * toJsonSchema(Status, { io: "output" }); // => { type: "string", enum: ["pending", "shipped"] }
 */
export function toJsonSchema(subject: AnyEnum | AnyUnion, options: JsonSchemaOptions): JsonSchema {
  checkDefinedOrUnion(subject, "toJsonSchema");
  const { io, target = "draft-2020-12" } = { ...options };
  if (io !== "input" && io !== "output") {
    throw new TypeError('toJsonSchema needs { io: "input" } or { io: "output" }');
  }
  return subject["~standard"].jsonSchema[io]({ target });
}
