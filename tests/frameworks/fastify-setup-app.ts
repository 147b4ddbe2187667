// Builds the Fastify app that a set-up from fastify-setup-choices.ts describes. The app either uses
// polyenum's schemas and plugin, or is the "plain app", which uses plain enums and no plugin.
import polyenum from "@polyenum/typebox/fastify";
import { COMPILERS, stringifying } from "./fastify-setup-compilers.ts";
import { schemasOf } from "./fastify-setup-schemas.ts";

const partOf = ({ part }) => (part === "querystring" ? "query" : part);

const slotFor = ({ part }, schema) => ({
  [part]: part === "response" ? { 200: schema } : schema,
});

/** Returns the URL path of a route, including the prefixes of the scopes around the route. */
export const pathOf = ({ hasPrefixes, depths }, index) =>
  `${hasPrefixes ? "/in".repeat(depths[index]) : ""}/route${index}`;

/**
 * The ways in which an `onRoute` hook can give a route its schema. `declared` returns the schema
 * with which the route is declared, and `change` is what the hook then does to the route.
 */
const ON_ROUTE = {
  none: { declared: (slot) => slot },
  adds: {
    declared: () => undefined,
    change: (route, slot) => Object.assign(route, { schema: slot }),
  },
  replaces: {
    declared: (_slot, empty) => empty,
    change: (route, slot) => Object.assign(route, { schema: { ...route.schema, ...slot } }),
  },
  "sets the part": {
    declared: () => ({}),
    change: (route, slot) => Object.assign(route.schema, slot),
  },
  "sets a property": {
    declared: (_slot, empty) => empty,
    change(route, slot) {
      for (const [part, schema] of Object.entries(slot)) Object.assign(route.schema[part], schema);
    },
  },
  copies: {
    declared: (slot) => slot,
    change: (route) => Object.assign(route, { schema: { ...route.schema, tags: ["orders"] } }),
  },
};

/**
 * Returns helpers that install the set-up's custom compiler in each place that Fastify allows: in a
 * route's options, on a scope, or as a factory.
 */
function compilersOf(setup, { typeBox }) {
  const isReply = setup.part === "response";
  const make = (shared) =>
    isReply ? stringifying : COMPILERS[setup.compiler]({ shared, options: setup.ajv, typeBox });
  // All routes of a scope share one compiler, and therefore one Ajv instance.
  const made = new Map();
  const of = (scope) =>
    made.get(scope) ??
    made
      .set(
        scope,
        make(() => scope.getSchemas()),
      )
      .get(scope);
  return {
    isAt: (place) => setup.compiler !== "none" && setup.compilerAt === place,
    option: (scope) => ({ [isReply ? "serializerCompiler" : "validatorCompiler"]: of(scope) }),
    set: (scope) => scope[isReply ? "setSerializerCompiler" : "setValidatorCompiler"](of(scope)),
    factory: { [isReply ? "buildSerializer" : "buildValidator"]: (shared) => make(() => shared) },
  };
}

/**
 * Starts the app that a set-up describes. Returns `{ app }`, or `{ error }` if the app fails to
 * start.
 *
 * Each handler replies with the part of the request that the set-up tests. If the set-up tests
 * replies, the handler replies with the JSON in the request's `reply` header.
 */
export async function start(setup, version, isPlain) {
  const { shared, schemaIn } = schemasOf(setup, version, isPlain);
  const compilers = compilersOf(setup, version);
  const onRoute = ON_ROUTE[setup.onRoute];
  const part = partOf(setup);

  const handler = async (request) =>
    part === "response" ? JSON.parse(request.headers.reply) : { ...request[part] };

  function addOnRoute(scope, place) {
    if (setup.onRouteAt !== place) return;
    scope.addHook("onRoute", function (route) {
      onRoute.change?.(route, slotFor(setup, schemaIn(this)));
      if (compilers.isAt("onRoute")) Object.assign(route, compilers.option(this));
    });
  }

  function addShared(scope, place) {
    if (setup.sharedIn !== place) return;
    for (const schema of shared) if (!scope.getSchema(schema.$id)) scope.addSchema(schema);
  }

  function addRoute(scope, index) {
    const empty = slotFor(setup, { type: "object" });
    scope.route({
      method: setup.method,
      url: `/route${index}${part === "params" ? `/:${setup.key}/:n` : ""}`,
      schema: onRoute.declared(slotFor(setup, schemaIn(scope)), empty),
      ...(compilers.isAt("route") && compilers.option(scope)),
      handler,
    });
  }

  /**
   * Adds the routes that belong at this depth to the scope, and registers a child scope for any
   * deeper routes.
   */
  async function fill(scope, depth) {
    if (depth > 0 && setup.plugin === "again in each scope") await addPlugin(scope);
    if (setup.depths.includes(depth)) {
      addShared(scope, "the route's scope");
      addOnRoute(scope, "the route's scope");
      if (compilers.isAt("route's scope")) compilers.set(scope);
    }
    for (const [index, own] of setup.depths.entries()) if (own === depth) addRoute(scope, index);
    if (setup.depths.every((own) => own <= depth)) return;
    scope.register((child) => fill(child, depth + 1), setup.hasPrefixes ? { prefix: "/in" } : {});
    if (setup.awaitsScopes) await scope.after();
  }

  // The app without polyenum registers an empty plugin instead, so that both apps load their scopes
  // in the same order.
  const addPlugin = (scope) => scope.register(isPlain ? async () => {} : polyenum);

  async function fillTop(top) {
    addOnRoute(top, "before the plugin");
    if (setup.plugin === "after addSchema") addShared(top, "the top scope");
    if (setup.plugin === "not awaited") addPlugin(top);
    else if (setup.plugin !== "after the routes") await addPlugin(top);
    addOnRoute(top, "after the plugin");
    addShared(top, "the top scope");
    if (compilers.isAt("top scope")) compilers.set(top);
    if (setup.assignsIn !== "no hook" && part !== "response") {
      top.addHook(setup.assignsIn, async (request) => {
        request[part] = { ...request[part], extra: "1" };
      });
    }
    await fill(top, 0);
    addShared(top, "the top scope, after the routes");
    if (setup.plugin === "after the routes") await addPlugin(top);
  }

  const app = version.Fastify({
    ajv: { customOptions: { logger: false, ...setup.ajv } },
    ...(compilers.isAt("factory") && { schemaController: { compilersFactory: compilers.factory } }),
  });
  try {
    if (setup.plugin === "in a scope") app.register(fillTop);
    else await fillTop(app);
    await app.ready();
    return { app };
  } catch (error) {
    return { error };
  }
}
