import type { JsonSchema } from "@polyenum/core";
import { openApiOf } from "../shared/document.ts";
import { hooksOf } from "../shared/hooks.ts";
import {
  holds,
  isFields,
  isForPlugin,
  isReference,
  listed,
  named,
  withKeywords,
} from "../shared/nodes.ts";
import { once } from "../shared/steps.ts";
import { serializerCompilerOf, validatorCompilerOf } from "./own-compilers.ts";
import { referencesOf } from "./references.ts";
import { replySerializer } from "./reply.ts";
import { requestValidator } from "./request.ts";
import { sharedSchema, watchSharedSchemas } from "./shared-schemas.ts";
import type { Compiler, Instance, Route, Serialize, Validate } from "./types.ts";

const REQUEST_PARTS = ["params", "body", "querystring", "query", "headers"];

/** The schemas of a body or a reply, which may be listed by content type. */
const byContent = (part: JsonSchema): JsonSchema[] =>
  isFields(part.content) ? listed(named(part.content).map(([, { schema }]) => schema)) : [part];

/** A reference counts, as a shared schema may be added after the route. */
const mayTransform = (schema: JsonSchema): boolean =>
  holds(schema, (part) => isForPlugin(part) || isReference(part));

/** Node gives headers in lower case. Fastify follows it only for a route without a compiler. */
function lowerCased(schema: JsonSchema): JsonSchema {
  if (hooksOf(schema)) return schema;
  const { properties, required } = schema;
  const changed: JsonSchema = {};
  if (properties) {
    const entries = named(properties).map(([key, field]) => [key.toLowerCase(), field]);
    changed.properties = Object.fromEntries(entries);
  }
  if (Array.isArray(required)) changed.required = required.map((key) => key.toLowerCase());
  for (const keyword of ["allOf", "anyOf", "oneOf"]) {
    if (schema[keyword]) changed[keyword] = listed(schema[keyword]).map(lowerCased);
  }
  return withKeywords(schema, changed);
}

const castingRequests =
  (app: Instance, own: Compiler<Validate> | undefined): Compiler<Validate> =>
  (definition) => {
    const compiler = own ?? validatorCompilerOf(app);
    const compile = (schema: JsonSchema): Validate => compiler({ ...definition, schema });
    const given = definition.schema;
    if (typeof given !== "object") return compile(given);
    const schema = definition.httpPart === "headers" ? lowerCased(given) : given;
    const references = referencesOf(schema, (id) => sharedSchema(app, id));
    return references.transforms(schema)
      ? requestValidator(schema, references, compile)
      : compile(schema);
  };

const encodingReplies =
  (app: Instance, own: Compiler<Serialize> | undefined): Compiler<Serialize> =>
  (definition) => {
    const compiler = own ?? serializerCompilerOf(app);
    const compile = (schema: JsonSchema): Serialize => compiler({ ...definition, schema });
    const { schema } = definition;
    const references = referencesOf(schema, (id) => sharedSchema(app, id));
    return references.transforms(schema)
      ? replySerializer(schema, references, compile)
      : compile(schema);
  };

/** Shows flat enums to @fastify/swagger. Ajv must never see them, so this waits until it is done. */
function document(route: Route): void {
  const { schema } = route;
  Object.defineProperty(route, "schema", { get: once(() => openApiOf(schema)) });
}

/** Gives compilers to the routes that need them. */
export function install(app: Instance): void {
  const documented: Route[] = [];
  watchSharedSchemas(app);
  app.addHook("onRoute", function (route) {
    const { schema = {} } = route;
    const requests = listed(REQUEST_PARTS.map((part) => schema[part])).flatMap(byContent);
    const replies = listed(Object.values(Object(schema.response))).flatMap(byContent);
    if (requests.some(mayTransform))
      route.validatorCompiler = castingRequests(this, route.validatorCompiler);
    if (replies.some(mayTransform))
      route.serializerCompiler = encodingReplies(this, route.serializerCompiler);
    if ([...requests, ...replies].some((part) => holds(part, hooksOf))) documented.push(route);
  });
  app.addHook("onReady", async () => documented.forEach(document));
}
