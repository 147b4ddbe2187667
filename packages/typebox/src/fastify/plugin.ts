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

/** The schemas of one side of a route. Those of a body or a reply may be listed by content type. */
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
 * Puts a compiler in front of a route's own, if that side has work for it. This is decided each time
 * that Fastify asks, since a later hook may change the route, and a shared schema may be added after it.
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
  // Fastify asks several times, and a schema that needs the plugin never stops needing it.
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

/** Throws for a schema that needs casting. Fastify compiles one only for a route that came too early. */
function refuseEarlyRoute(app: Instance, schema: JsonSchema, side: Side): void {
  const casts = (part: JsonSchema): boolean =>
    hasLostHooks(part) || (!!hooksOf(part) && !hooksOf(part)?.isPlain);
  if (referencesOf(schema, () => sharedSchemasOf(app), side).leadsTo(originalOf(schema), casts)) {
    throw new TypeError(
      "polyenum: this route or its scope was added before the plugin had loaded: write `await app.register(polyenum)` before it",
    );
  }
}

/** Shows flat enums to @fastify/swagger. Ajv must never see them, so this waits until it is done. */
function document(route: Route): void {
  const { schema } = route;
  const get = once(() => ({
    ...documentOf(schema),
    ...(isObject(schema?.response) && { response: documentOf(schema.response, "encoded") }),
  }));
  Object.defineProperty(route, "schema", { get });
}

/** A shared schema with flat enums. It serves both sides, and a request may hold what a reply does. */
function componentOf(schema: JsonSchema, replied: ReadonlySet<unknown>): JsonSchema {
  if (!someSchema(schema, hooksOf)) return plainSchemaOf(schema);
  const isReplied = someSchema(schema, (part) => replied.has(part));
  return documentOf(schema, isReplied ? "encoded" : undefined);
}

/** Gives compilers to the routes that need them. */
export function install(root: Instance): void {
  if (INSTALLED in root) return;
  Object.assign(root, { [INSTALLED]: true });
  const replied = new Set<unknown>();
  let isStarting = true;
  watchCompilers(root, (...seen) => isStarting && refuseEarlyRoute(...seen));
  const common = { replied, plainFormOf: cached(plainSchemaOf) };
  // The user's own Ajv reads the shared schemas during the start, and @fastify/swagger at its end.
  watchSharedSchemas(root, (schema) =>
    isStarting ? common.plainFormOf(schema) : componentOf(schema, replied),
  );
  const scopeFor = cached((app: Instance) => scopeOf(app, common));
  const routes: Route[] = [];
  // Another hook may give a compiler to each route that has none, so it must not see the plugin's.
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
