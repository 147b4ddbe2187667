// These types describe the parts of Fastify that the plugin uses. They are written out here, so
// that Fastify does not have to be a peer dependency.
import type { JsonSchema } from "@polyenum/core";

/** Whether a schema describes a request or a reply. */
export type Side = "request" | "reply";

/**
 * The argument that Fastify passes to a compiler: the schema to compile and, for a request, the
 * part that the schema describes, such as "body".
 */
export interface Definition {
  readonly schema: JsonSchema;
  readonly httpPart?: string;
}

/**
 * A validation error in Ajv's format, which Fastify's error formatter and `error.validation` use.
 */
export interface AjvError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: object;
  readonly message: string | undefined;
}

/**
 * The object that holds a validator's input, and the input's key in that object. Recent releases of
 * Fastify pass the request and the name of the part, such as "body".
 */
export interface Holder {
  readonly parentData: object;
  readonly parentDataProperty: string;
}

/**
 * A compiled validator. Ajv's validators return a boolean. Those from other compilers may return an
 * object with a `value` or an `error`.
 */
export interface Validate {
  (input: unknown, holder?: Holder): unknown;
  errors?: AjvError[] | null;
  schemaEnv?: unknown;
}

export type Serialize = (output: unknown) => string;
export type Compiler<Made> = (definition: Definition) => Made;

export interface Route {
  schema?: JsonSchema;
  validatorCompiler?: Compiler<Validate>;
  serializerCompiler?: Compiler<Serialize>;
}

export interface Instance {
  addHook(name: "onRoute", hook: (this: Instance, route: Route) => void): unknown;
  addHook(name: "onReady", hook: () => Promise<void>): unknown;
  addHook(name: "onRegister", hook: (child: Instance) => void): unknown;
  addSchema(this: Instance, schema: JsonSchema): unknown;
  getSchema(id: string): JsonSchema | undefined;
  getSchemas(): Record<string, JsonSchema>;
}
