// This is the only file that relies on Fastify's internals. It needs them to order the plugin's
// hooks, and to get the compilers that Fastify would use without the plugin. Fastify creates those
// compilers on demand, but not for a route that brings its own, and has no public way to ask for
// them.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { cached } from "./cached.ts";
import type { Compiler, Instance, Route, Serialize, Side, Validate } from "./types.ts";

/** Reads a private property of a Fastify instance, by the description of its symbol. */
function internal(app: Instance, name: string): unknown {
  for (let holder = app; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(
      ({ description }) => description === name,
    );
    if (key) return Reflect.get(app, key);
  }
  throw new TypeError(`polyenum needs Fastify 5, and this instance has no ${name}`);
}

/** The internal object of a Fastify instance that creates and holds the instance's compilers. */
interface SchemaController {
  readonly isCustomValidatorCompiler: boolean;
  validatorCompiler: Compiler<unknown>;
  serializerCompiler: Compiler<unknown>;
  setupValidator(options: unknown): void;
  setupSerializer(options: unknown): void;
}

// Fastify publishes no types for its internals, so the types have to be asserted here.
const internalsOf = /* @__PURE__ */ cached((app: Instance) => ({
  controller: internal(app, "fastify.schemaController") as SchemaController,
  children: internal(app, "fastify.children") as Instance[],
  hooks: internal(app, "fastify.hooks") as Record<"onReady" | "onRoute", unknown[]>,
  options: internal(app, "fastify.options"),
}));

const KEYS = {
  request: { setUp: "setupValidator", compiler: "validatorCompiler" },
  reply: { setUp: "setupSerializer", compiler: "serializerCompiler" },
} as const;

/** Maps each wrapper that `watchCompilers` installed to the original compiler that it wraps. */
const unwatched = /* @__PURE__ */ new WeakMap<Compiler<unknown>, Compiler<unknown>>();

/** Returns the compiler that a route of this Fastify instance would get without the plugin. */
export function compilerOf(app: Instance, side: "request"): Compiler<Validate>;
export function compilerOf(app: Instance, side: "reply"): Compiler<Serialize>;
export function compilerOf(app: Instance, side: Side): Compiler<unknown> {
  const { controller, options } = internalsOf(app);
  controller[KEYS[side].setUp](options);
  const compiler = controller[KEYS[side].compiler];
  return unwatched.get(compiler) ?? compiler;
}

export const hasCustomValidator = (app: Instance): boolean =>
  internalsOf(app).controller.isCustomValidatorCompiler;

/**
 * Calls `watch` with each schema that Fastify compiles without the plugin's compilers. This covers
 * `app` and the child instances that it has so far.
 */
export function watchCompilers(
  app: Instance,
  watch: (app: Instance, schema: JsonSchema, side: Side) => void,
): void {
  const { controller, children } = internalsOf(app);
  for (const side of ["request", "reply"] as const) {
    const keys = KEYS[side];
    const setUp = controller[keys.setUp].bind(controller);
    controller[keys.setUp] = (options) => {
      setUp(options);
      const compiler = controller[keys.compiler];
      if (unwatched.has(compiler)) return;
      controller[keys.compiler] = (definition) => {
        if (isObject(definition.schema)) watch(app, definition.schema, side);
        return compiler(definition);
      };
      unwatched.set(controller[keys.compiler], compiler);
    };
  }
  for (const child of children) watchCompilers(child, watch);
}

/** Adds an `onReady` hook that runs before those of plugins that were registered earlier. */
export function onReadyFirst(app: Instance, hook: () => Promise<void>): void {
  internalsOf(app).hooks.onReady.unshift(hook);
}

/** Adds an `onRoute` hook that runs after all other `onRoute` hooks, even those added later. */
export function onRouteLast(root: Instance, hook: (this: Instance, route: Route) => void): void {
  // For each route, the function below moves `hook` to the end of Fastify's list of hooks. Fastify
  // is still looping over that list, so it reaches `hook` for the same route.
  root.addHook("onRoute", function () {
    const { onRoute } = internalsOf(this).hooks;
    if (onRoute.includes(hook)) onRoute.splice(onRoute.indexOf(hook), 1);
    onRoute.push(hook);
  });
}
