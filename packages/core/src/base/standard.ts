// Standard Schema is an interface that many validators implement, so that a tool can work with any
// of them (standardschema.dev). This file declares the parts of Standard Schema and Standard JSON
// Schema 1.1 that core uses.
import type { Issue } from "./issue.ts";

/** A JSON Schema document. */
export type JsonSchema = Record<string, unknown>;

/** The dialect in which a JSON Schema is written. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1" | (string & {});

/** Says whether a JSON Schema describes the data before parsing (input) or after it (output). */
export type Io = "input" | "output";

/** Two functions that return a JSON Schema: one for a schema's input and one for its output. */
export type JsonSchemaConverter = {
  readonly [Side in Io]: (options: {
    readonly target: Target;
    readonly libraryOptions?: Record<string, unknown> | undefined;
  }) => JsonSchema;
};

/**
 * The `~standard` property of a defined enum or a tagged union. A library that supports Standard
 * Schema uses this property to validate input and to get a JSON Schema.
 */
export interface StandardProps<Input, Output> {
  /** The version of the Standard Schema interface. */
  readonly version: 1;
  /** The name of the library that made the schema. */
  readonly vendor: string;
  /** Returns the parsed `value`, or the `issues` if the input is refused. It is never async. */
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly Issue[] };
  /** The functions that describe the input and the output as JSON Schema. */
  readonly jsonSchema: JsonSchemaConverter;
  /** The input and output types. This property exists only for type inference. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** A schema from any library that implements Standard Schema, such as zod or valibot. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly jsonSchema?: JsonSchemaConverter;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}
