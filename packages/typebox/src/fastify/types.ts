// The parts of Fastify that the plugin uses. They are written out, so that Fastify is no peer.
import type { JsonSchema } from "@polyenum/core";

/** Which schema of which route Fastify asks a compiler for. */
export interface Definition {
  readonly schema: JsonSchema;
  readonly httpPart?: string;
}

/** Ajv's function gives a boolean. Any other gives a `value` or an `error`. */
export interface Validate {
  (input: unknown): unknown;
  errors?: unknown;
}

export type Serialize = (output: unknown) => string;
export type Compiler<Made> = (definition: Definition) => Made;

export interface Route {
  schema?: JsonSchema;
  validatorCompiler?: Compiler<Validate>;
  serializerCompiler?: Compiler<Serialize>;
}

export interface Instance {
  readonly validatorCompiler: Compiler<Validate>;
  readonly serializerCompiler: Compiler<Serialize>;
  addHook(name: "onRoute", hook: (this: Instance, route: Route) => void): unknown;
  addHook(name: "onReady", hook: () => Promise<void>): unknown;
  addSchema(this: Instance, schema: JsonSchema): unknown;
  getSchema(id: string): JsonSchema | undefined;
  getSchemas(this: Instance): Record<string, JsonSchema>;
}
