import type { JsonSchema } from "@polyenum/core";
import { isObject, once } from "@polyenum/core/adapter";
import { documentOf } from "../shared/document.ts";
import { hooksOf } from "../shared/schema-node.ts";
import { isReference, namedSchemas, schemasIn, someSchema } from "../shared/schema-tree.ts";
import { refuseConflicts, type Side } from "./conflicts.ts";
import { lowerCased } from "./headers.ts";
import { serializerCompilerOf, validatorCompilerOf } from "./own-compilers.ts";
import { type Place, placesOf } from "./places.ts";
import { plainSchemaOf } from "./plain-schema.ts";
import { referencesOf } from "./references.ts";
import { replySerializer } from "./reply.ts";
import { requestValidator } from "./request.ts";
import { originalOf, sharedSchemasOf, watchSharedSchemas } from "./shared-schemas.ts";
import type { Compiler, Instance, Route, Serialize, Validate } from "./types.ts";

const INSTALLED = /* @__PURE__ */ Symbol.for("polyenum.fastify");
const REQUEST_PARTS = ["params", "body", "querystring", "query", "headers"];

/** Gives the shared schemas that a route can refer to. */
type Shared = () => JsonSchema[];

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

function conflictFreePlaces(schema: JsonSchema, shared: Shared, side: Side, part: string): Place[] {
  const places = placesOf(schema, referencesOf(schema, shared()));
  refuseConflicts(places, side, part);
  return places;
}

const castingRequests =
  (compiler: () => Compiler<Validate>, shared: Shared): Compiler<Validate> =>
  (definition) => {
    if (!isObject(definition.schema)) return compiler()(definition);
    const given = originalOf(definition.schema);
    const schema = definition.httpPart === "headers" ? lowerCased(given) : given;
    const places = conflictFreePlaces(schema, shared, "request", definition.httpPart ?? "request");
    const check = compiler()({ ...definition, schema: plainSchemaOf(schema) });
    return places[0] ? requestValidator(places[0], places, check) : check;
  };

const encodingReplies =
  (
    compiler: () => Compiler<Serialize>,
    shared: Shared,
    replied: Set<unknown>,
  ): Compiler<Serialize> =>
  (definition) => {
    if (!isObject(definition.schema)) return compiler()(definition);
    const compile = (schema: JsonSchema): Serialize => compiler()({ ...definition, schema });
    const schema = originalOf(definition.schema);
    const places = conflictFreePlaces(schema, shared, "reply", "reply");
    const { targetOf } = referencesOf(schema, shared());
    for (const part of places.flatMap(({ alternatives }) => alternatives.flat())) {
      if (isReference(part)) replied.add(targetOf(part));
    }
    const write = compile(plainSchemaOf(schema));
    return places[0] ? replySerializer(places[0], places, write, compile) : write;
  };

/**
 * Puts a compiler in front of a route's own, if that side has work for it. This is decided each time
 * that Fastify asks, since a shared schema may be added after the route.
 */
function intercept<Key extends "validatorCompiler" | "serializerCompiler">(
  route: Route,
  key: Key,
  shared: Shared,
  wrap: (own: Route[Key]) => Route[Key],
): void {
  const isActive = (schema: JsonSchema): boolean => referencesOf(schema, shared()).isActive(schema);
  const schemas = schemasOf(route, key === "validatorCompiler" ? "request" : "reply");
  if (!schemas.some((schema) => someSchema(schema, isReference) || isActive(schema))) return;
  let own = route[key];
  Object.defineProperty(route, key, {
    configurable: true,
    get: () => (schemas.some(isActive) ? wrap(own) : own),
    set(compiler: Route[Key]) {
      own = compiler;
    },
  });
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

/** Gives compilers to the routes that need them. */
export function install(root: Instance): void {
  if (INSTALLED in root) return;
  Object.assign(root, { [INSTALLED]: true });
  const replied = new Set<unknown>();
  watchSharedSchemas(root, replied);
  const documented: Route[] = [];
  root.addHook("onRoute", function (route) {
    const shared: Shared = () => sharedSchemasOf(this);
    intercept(route, "validatorCompiler", shared, (own) =>
      castingRequests(() => own ?? validatorCompilerOf(this), shared),
    );
    intercept(route, "serializerCompiler", shared, (own) =>
      encodingReplies(() => own ?? serializerCompilerOf(this), shared, replied),
    );
    const schemas = [...schemasOf(route, "request"), ...schemasOf(route, "reply")];
    if (schemas.some((schema) => someSchema(schema, hooksOf))) documented.push(route);
  });
  root.addHook("onReady", async () => documented.forEach(document));
}
