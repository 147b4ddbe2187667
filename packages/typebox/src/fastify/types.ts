// The parts of Fastify that the plugin uses. They are written out, so that Fastify is no peer.
import type { JsonSchema } from "@polyenum/core";

/** Whether a schema is that of a request, or of a reply. */
export type Side = "request" | "reply";

/** Which schema of which route Fastify asks a compiler for. */
export interface Definition {
  readonly schema: JsonSchema;
  readonly httpPart?: string;
}

/** An error in Ajv's form, which Fastify's formatter and `error.validation` take. */
export interface AjvError {
  readonly instancePath: string;
  readonly schemaPath: string;
  readonly keyword: string;
  readonly params: object;
  readonly message: string | undefined;
}

/** Where an input stands. Recent releases of Fastify give Ajv the request and the name of its part. */
export interface Holder {
  readonly parentData: object;
  readonly parentDataProperty: string;
}

/** Ajv's function gives a boolean. Any other gives a `value` or an `error`. */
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
