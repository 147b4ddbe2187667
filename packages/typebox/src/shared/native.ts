import type { JsonSchema } from "@polyenum/core";
import { type Options, type Source, type Subject, subjectOf } from "@polyenum/core/adapter";
import { KIND, nodeOf } from "./schema-node.ts";

/**
 * Returns `source`, but throws if it is a TypeBox schema. Core would otherwise mistake a schema
 * such as `{ type: "string" }` for a constant object with the member "string".
 */
export function notSchema(source: Source): Source {
  if (KIND in nodeOf(source) || "~kind" in nodeOf(source)) {
    throw new TypeError("Invalid enum: give the enum itself, not a TypeBox schema");
  }
  return source;
}

/** Returns the Subject for the enum that a user passed in. Throws if it is a TypeBox schema. */
export const subjectFor = (source: Source, options?: Options): Subject =>
  subjectOf(notSchema(source), options);

/** Returns the options that are meant for `Type.Enum`, by removing polyenum's options. */
export function enumOptionsOf(options: Options = {}): JsonSchema {
  const { message: _message, output: _output, ...annotations } = options;
  return annotations;
}

/**
 * Returns the options, such as `description`, that `Type.Enum` would have copied onto its schema.
 * The result is empty for a defined enum, because only a native enum's schema takes such options.
 */
export const annotationsOf = (subject: Subject, options?: Options): JsonSchema =>
  subject.kind === "native" ? enumOptionsOf(options) : {};
