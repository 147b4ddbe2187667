// Fastify makes its Ajv and its serializer on demand, but not for a route that brings a compiler,
// and has no public way to ask. This is the one place that reaches inside it.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { cached } from "./cached.ts";
import type { Compiler, Instance, Route, Serialize, Side, Validate } from "./types.ts";

function internal(app: Instance, name: string): unknown {
  for (let holder = app; holder; holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(
      ({ description }) => description === name,
    );
    if (key) return Reflect.get(app, key);
  }
  throw new TypeError(`polyenum needs Fastify 5, and this instance has no ${name}`);
}

/** The part of an instance that makes its compilers. */
interface SchemaController {
  readonly isCustomValidatorCompiler: boolean;
  validatorCompiler: Compiler<unknown>;
  serializerCompiler: Compiler<unknown>;
  setupValidator(options: unknown): void;
  setupSerializer(options: unknown): void;
}

// Fastify publishes no types for these.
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

/** The compiler behind each one that `watchCompilers` has put in its place. */
const unwatched = /* @__PURE__ */ new WeakMap<Compiler<unknown>, Compiler<unknown>>();

/** The compiler that a route of this instance would get without the plugin. */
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

/** Shows `watch` each schema that Fastify compiles by itself, in an instance or in its present children. */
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

/** Adds an `onRoute` hook that runs after all others, even those that are added later. */
export function onRouteLast(root: Instance, hook: (this: Instance, route: Route) => void): void {
  // Fastify is walking this list at that moment, so it reaches the hook in its new place.
  root.addHook("onRoute", function () {
    const { onRoute } = internalsOf(this).hooks;
    if (onRoute.includes(hook)) onRoute.splice(onRoute.indexOf(hook), 1);
    onRoute.push(hook);
  });
}
