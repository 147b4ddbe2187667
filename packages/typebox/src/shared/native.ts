import type { AnyEnum, JsonSchema } from "@polyenum/core";
import type { Source } from "@polyenum/core/adapter";
import type { Options } from "./types.ts";

/** Throws for a TypeBox schema, which core would read as a constant object: `{ type: "string" }`. */
export function notSchema(source: Source): Source {
  if (Symbol.for("TypeBox.Kind") in Object(source) || "~kind" in Object(source)) {
    throw new TypeError("Invalid enum: give the enum itself, not a TypeBox schema");
  }
  return source;
}

/** Whether a subject stands for a native enum. */
export function isNative(E: AnyEnum): boolean {
  const { origin } = E["~lineage"];
  return origin !== undefined && !("~lineage" in origin);
}

/** For a native enum, the options that `Type.Enum` would have put on its schema. */
export function annotationsOf(E: AnyEnum, options: Options = {}): JsonSchema {
  const { message: _message, output: _output, ...annotations } = options;
  return isNative(E) ? annotations : {};
}
