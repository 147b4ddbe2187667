import type { JsonSchema } from "@polyenum/core";
import { type Options, type Source, type Subject, subjectOf } from "@polyenum/core/adapter";
import { KIND, nodeOf } from "./schema-node.ts";

/** Throws for a TypeBox schema, which core would read as a constant object: `{ type: "string" }`. */
export function notSchema(source: Source): Source {
  if (KIND in nodeOf(source) || "~kind" in nodeOf(source)) {
    throw new TypeError("Invalid enum: give the enum itself, not a TypeBox schema");
  }
  return source;
}

/** Core's subject, for what a schema function was given. */
export const subjectFor = (source: Source, options?: Options): Subject =>
  subjectOf(notSchema(source), options);

/** The options that are `Type.Enum`'s, and not ours. */
export function enumOptionsOf(options: Options = {}): JsonSchema {
  const { message: _message, output: _output, ...annotations } = options;
  return annotations;
}

/** For a native enum, the options that `Type.Enum` would have put on its schema. */
export const annotationsOf = (subject: Subject, options?: Options): JsonSchema =>
  subject.kind === "native" ? enumOptionsOf(options) : {};
