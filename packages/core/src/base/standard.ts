// The parts of Standard Schema and Standard JSON Schema 1.1 (standardschema.dev) that core uses.
import type { Issue } from "./issue.ts";

/** A JSON Schema document. */
export type JsonSchema = Record<string, unknown>;

/** A JSON Schema dialect. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0" | "openapi-3.1" | (string & {});

/** Which side of a schema to describe: what it takes, or what it returns. */
export type Io = "input" | "output";

export type JsonSchemaConverter = {
  readonly [Side in Io]: (options: {
    readonly target: Target;
    readonly libraryOptions?: Record<string, unknown> | undefined;
  }) => JsonSchema;
};

/** The `~standard` property of an enum or a union. */
export interface StandardProps<Input, Output> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    input: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly Issue[] };
  readonly jsonSchema: JsonSchemaConverter;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

/** A Standard Schema of any validator. */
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
