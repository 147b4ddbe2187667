// This file installs the Fastify plugin, which casts requests and encodes replies. The plugin gives
// a route its own `validatorCompiler` and `serializerCompiler`, but only if the route's schemas
// hold a polyenum schema or a TypeBox transform. Later, in Fastify's `onReady` hook, it replaces
// the schemas of each route that has a polyenum schema with copies for @fastify/swagger to
// document.
import type { JsonSchema } from "@polyenum/core";
import { isObject, once } from "@polyenum/core/adapter";
import { documentOf } from "../shared/document.ts";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { hooksOf } from "../shared/schema-node.ts";
import { namedSchemas, schemasIn, someSchema } from "../shared/schema-tree.ts";
import { cached } from "./cached.ts";
import { castingRequests, encodingReplies, scopeOf } from "./compilers.ts";
import { onReadyFirst, onRouteLast, watchCompilers } from "./own-compilers.ts";
import { plainSchemaOf } from "./plain-schema.ts";
import { referencesOf, type Shared } from "./references.ts";
import { originalOf, sharedSchemasOf, watchSharedSchemas } from "./shared-schemas.ts";
import type { Instance, Route, Side } from "./types.ts";

const INSTALLED = /* @__PURE__ */ Symbol.for("polyenum.fastify");
const REQUEST_PARTS = ["params", "body", "querystring", "query", "headers"];

/**
 * Returns a route's request schemas or its reply schemas. A body or a reply may have a separate
 * schema for each content type, and all of those are included.
 */
function schemasOf({ schema = {} }: Route, side: Side): JsonSchema[] {
  const parts =
    side === "request"
      ? REQUEST_PARTS.map((part) => schema[part])
      : namedSchemas(schema.response).map(([, reply]) => reply);
  return schemasIn(parts)
    .flatMap((part) =>
      isObject(part.content) ? namedSchemas(part.content).map(([, one]) => one.schema) : part,
    )
    .flatMap(schemasIn)
    .map(originalOf);
}

/**
 * Makes a route use the plugin's compiler if the route's schemas hold a polyenum schema or a
 * transform. If the route already has a compiler, the plugin's compiler wraps it.
 *
 * A getter decides this each time that Fastify reads the compiler, because a later hook may change
 * the route, and a shared schema may be added after the route.
 */
function intercept<Key extends "validatorCompiler" | "serializerCompiler">(
  route: Route,
  key: Key,
  shared: Shared,
  wrap: (own: Route[Key]) => Route[Key],
): void {
  const side = key === "validatorCompiler" ? "request" : "reply";
  const isActive = (schema: JsonSchema): boolean =>
    referencesOf(schema, shared, side).isActive(schema);
  let own = route[key];
  // Fastify reads the compiler several times. A route that needs the plugin never stops needing it,
  // so once `isNeeded` is true, the schemas are not searched again.
  let isNeeded = false;
  Object.defineProperty(route, key, {
    configurable: true,
    get() {
      isNeeded ||= schemasOf(route, side).some(isActive);
      return isNeeded ? wrap(own) : own;
    },
    set(compiler: Route[Key]) {
      own = compiler;
    },
  });
}

/**
 * Throws if `schema` needs casting. It is called only with schemas that Fastify compiles without
 * the plugin, so such a schema means that its route was added before the plugin had loaded.
 */
function refuseEarlyRoute(app: Instance, schema: JsonSchema, side: Side): void {
  const casts = (part: JsonSchema): boolean =>
    hasLostHooks(part) || (!!hooksOf(part) && !hooksOf(part)?.isPlain);
  if (referencesOf(schema, () => sharedSchemasOf(app), side).leadsTo(originalOf(schema), casts)) {
    throw new TypeError(
      "polyenum: this route or its scope was added before the plugin had loaded: write `await app.register(polyenum)` before it",
    );
  }
}

/**
 * Replaces a route's schemas with copies for `@fastify/swagger`, in which each enum is a simple
 * `type` and `enum`. Call this only after the route is compiled: Ajv must never see these copies,
 * because it would coerce `null` to that `type`.
 */
function document(route: Route): void {
  const { schema } = route;
  const get = once(() => ({
    ...documentOf(schema),
    ...(isObject(schema?.response) && { response: documentOf(schema.response, "encoded") }),
  }));
  Object.defineProperty(route, "schema", { get });
}

/**
 * Returns a schema from `addSchema` as `@fastify/swagger` should show it, with each enum as a
 * simple list.
 *
 * The OpenAPI document describes the schema once, for both requests and replies. `replied` holds
 * the schemas that replies refer to. If this schema or a part of it is among them, each enum lists
 * what a reply sends (by default the values), because a request can normally send the same.
 */
function componentOf(schema: JsonSchema, replied: ReadonlySet<unknown>): JsonSchema {
  if (!someSchema(schema, hooksOf)) return plainSchemaOf(schema);
  const isReplied = someSchema(schema, (part) => replied.has(part));
  return documentOf(schema, isReplied ? "encoded" : undefined);
}

/** Installs the plugin on a Fastify instance and its children. A second call does nothing. */
export function install(root: Instance): void {
  if (INSTALLED in root) return;
  Object.assign(root, { [INSTALLED]: true });
  const replied = new Set<unknown>();
  let isStarting = true;
  watchCompilers(root, (...seen) => isStarting && refuseEarlyRoute(...seen));
  const common = { replied, plainFormOf: cached(plainSchemaOf) };
  // `getSchemas()` has two kinds of caller. While the server starts, a user's own Ajv needs schemas
  // to validate with. At the end of the start, @fastify/swagger needs schemas to document.
  watchSharedSchemas(root, (schema) =>
    isStarting ? common.plainFormOf(schema) : componentOf(schema, replied),
  );
  const scopeFor = cached((app: Instance) => scopeOf(app, common));
  const routes: Route[] = [];
  // This `onRoute` hook must run last. Another plugin's hook may give a compiler to each route that
  // has none, and would skip a route that already had polyenum's compiler.
  onRouteLast(root, function (route) {
    const scope = scopeFor(this);
    intercept(route, "validatorCompiler", scope.shared, (own) => castingRequests(scope, own));
    intercept(route, "serializerCompiler", scope.shared, (own) => encodingReplies(scope, own));
    routes.push(route);
  });
  onReadyFirst(root, async () => {
    isStarting = false;
  });
  root.addHook("onReady", async () => {
    const holdsOurs = cached((schema: JsonSchema) => someSchema(schema, hooksOf));
    for (const route of routes) {
      if ([...schemasOf(route, "request"), ...schemasOf(route, "reply")].some(holdsOurs))
        document(route);
    }
  });
}
