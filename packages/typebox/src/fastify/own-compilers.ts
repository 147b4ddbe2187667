// Fastify makes its Ajv and its serializer on demand, but not for a route that brings a compiler,
// and has no public way to ask. This is the one place that reaches inside it.
import type { Compiler, Instance, Serialize, Validate } from "./types.ts";

function internal(app: Instance, name: string): unknown {
  for (let holder = app; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(
      ({ description }) => description === name,
    );
    if (key) return Reflect.get(app, key);
  }
  throw new TypeError(`polyenum needs Fastify 5, and this instance has no ${name}`);
}

type SchemaController = Record<"setupValidator" | "setupSerializer", (options: unknown) => void>;

function setUp(app: Instance, method: keyof SchemaController): void {
  // Fastify publishes no type for it.
  const controller = internal(app, "fastify.schemaController") as SchemaController;
  controller[method](internal(app, "fastify.options"));
}

/** The validator compiler that a route of this instance would get without the plugin. */
export function validatorCompilerOf(app: Instance): Compiler<Validate> {
  setUp(app, "setupValidator");
  return app.validatorCompiler;
}

/** The same for replies. */
export function serializerCompilerOf(app: Instance): Compiler<Serialize> {
  setUp(app, "setupSerializer");
  return app.serializerCompiler;
}
