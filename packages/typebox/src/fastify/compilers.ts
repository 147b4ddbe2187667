// The compilers that the plugin gives to a route. Each hands a plain schema to the route's own compiler.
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

/** What the compilers know of the instance to which a route belongs. */
export interface Scope {
  readonly app: Instance;
  readonly shared: Shared;
  /** This collects the shared schemas to which replies refer. */
  readonly replied: Set<unknown>;
  /** Routes often share a schema. Ajv compiles its plain form only once, if that is one object. */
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
      // Ajv knows a schema by its identity, and the plain form is another object than the one it holds.
      if (!String(error).includes(`"${schema.$id}" already exists`)) throw error;
      throw new TypeError(
        `polyenum: your Ajv already has a schema with this id: give the route { $ref: "${schema.$id}" }`,
      );
    }
  };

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
