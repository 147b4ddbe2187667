// Creates the validator compiler and the serializer compiler that the plugin gives to a route. Both
// first convert the schema to its "plain form", which has ordinary JSON Schema keywords in place of
// polyenum schemas. They compile that with the route's usual compiler, and then add casting or
// encoding around the compiled function.
import type { JsonSchema } from "@polyenum/core";
import { isObject } from "@polyenum/core/adapter";
import { isReference } from "../shared/schema-tree.ts";
import { cached } from "./cached.ts";
import { refuseConflicts } from "./conflicts.ts";
import { headersSchemaOf } from "./headers.ts";
import { compilerOf, hasCustomValidator } from "./own-compilers.ts";
import { type Place, placesOf } from "./places.ts";
import { referencesOf, type Shared } from "./references.ts";
import { replySerializer } from "./reply.ts";
import { requestValidator } from "./request.ts";
import { originalOf, sharedSchemasOf } from "./shared-schemas.ts";
import type { Compiler, Instance, Serialize, Side, Validate } from "./types.ts";

/** What the plugin's compilers need to know about the Fastify instance that a route belongs to. */
export interface Scope {
  readonly app: Instance;
  readonly shared: Shared;
  /**
   * The schemas that replies point to with `$ref`. The serializer compiler fills this set. For
   * these schemas, the OpenAPI document later lists each enum as a reply sends it, by default as
   * values.
   */
  readonly replied: Set<unknown>;
  /**
   * Returns the version of a schema that Ajv and the serializer get. The result is cached, because
   * routes often share a schema, and Ajv compiles it only once if it gets the same object each
   * time.
   */
  readonly plainFormOf: (schema: JsonSchema) => JsonSchema;
  readonly placesOf: Record<Side, (schema: JsonSchema) => Place[]>;
}

export function scopeOf(app: Instance, common: Pick<Scope, "replied" | "plainFormOf">): Scope {
  const shared: Shared = () => sharedSchemasOf(app);
  const placesOn = (side: Side) =>
    cached((schema: JsonSchema) => placesOf(schema, referencesOf(schema, shared, side)));
  return {
    app,
    shared,
    ...common,
    placesOf: { request: placesOn("request"), reply: placesOn("reply") },
  };
}

/**
 * Creates a validator compiler that adds casting to `own`, the compiler that is set on the route.
 * If the route has none, the Fastify instance's compiler is used.
 */
export const castingRequests =
  (scope: Scope, own: Compiler<Validate> | undefined): Compiler<Validate> =>
  (definition) => {
    const compiler = own ?? compilerOf(scope.app, "request");
    if (!isObject(definition.schema)) return compiler(definition);
    const { httpPart = "request" } = definition;
    const given = originalOf(definition.schema);
    const lowersCase = httpPart === "headers" && !own && !hasCustomValidator(scope.app);
    const schema = lowersCase ? headersSchemaOf(given) : given;
    const places = scope.placesOf.request(schema);
    refuseConflicts(places, "request", httpPart);
    try {
      const check = compiler({ ...definition, schema: scope.plainFormOf(schema) });
      return places[0] ? requestValidator(places[0], places, check) : check;
    } catch (error) {
      // An "already exists" error means that the user's Ajv holds a schema with this `$id`. Ajv
      // would accept the same object again, but the plugin passes a rewritten copy, which Ajv
      // refuses as a duplicate.
      if (!String(error).includes(`"${schema.$id}" already exists`)) throw error;
      throw new TypeError(
        `polyenum: your Ajv already has a schema with this id: give the route { $ref: "${schema.$id}" }`,
      );
    }
  };

/**
 * Creates a serializer compiler that adds encoding to `own`, the compiler that is set on the route.
 * If the route has none, the Fastify instance's compiler is used.
 */
export const encodingReplies =
  (scope: Scope, own: Compiler<Serialize> | undefined): Compiler<Serialize> =>
  (definition) => {
    const compiler = own ?? compilerOf(scope.app, "reply");
    if (!isObject(definition.schema)) return compiler(definition);
    const compile = (schema: JsonSchema): Serialize => compiler({ ...definition, schema });
    const schema = originalOf(definition.schema);
    const references = referencesOf(schema, scope.shared, "reply");
    const places = scope.placesOf.reply(schema);
    refuseConflicts(places, "reply", "reply");
    for (const part of places.flatMap(({ alternatives }) => alternatives.flat())) {
      if (isReference(part)) scope.replied.add(references.targetOf(part));
    }
    const write = compile(scope.plainFormOf(schema));
    return places[0] ? replySerializer(places[0], places, write, compile) : write;
  };
