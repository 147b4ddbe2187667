// What `annotate` and `id` need, so that zod's exporter and the OpenAPI tools see them.
import type { JsonSchema } from "@polyenum/core";
import type { JsonContext, Subject } from "@polyenum/core/adapter";
import { type $ZodType, globalRegistry } from "zod/v4/core";

/** zod allows an id on one schema only, so all schemas of an enum share one that stands for it. */
const definitions = /* @__PURE__ */ new WeakMap<object, Record<string, $ZodType>>();

/** What zod-openapi gives to the `override` in a schema's metadata. */
interface Overridden {
  readonly jsonSchema: JsonSchema;
  readonly io: JsonContext["io"];
}

export const isDocumented = ({ options }: Subject): boolean => !!(options.annotate || options.id);

/** A schema that returns values lists other outputs, so it needs a name of its own. */
const idOf = ({ options, kind }: Subject): string | undefined =>
  options.id && options.id + (kind === "value" ? "Value" : "");

/** The list that client generators make constants of. They make none of a `oneOf`. */
function constantsOf(E: Subject, io: JsonContext["io"]): JsonSchema {
  const { title: _, ...json } = E.jsonSchema({ io, target: "openapi-3.0" });
  return json;
}

/** Makes the enum's shared definition the parent of a schema. zod then refers to it by its id. */
export function document(schema: $ZodType, E: Subject, define: () => $ZodType): void {
  const id = idOf(E);
  const byKind = definitions.get(E.source) ?? {};
  definitions.set(E.source, byKind);
  let definition = byKind[E.kind];
  if (!definition) {
    definition = define();
    globalRegistry.add(definition, {
      ...(id && { id }),
      // zod-openapi calls this. zod's own JSON leaves a function out, so strict Ajv sees no `x-` key.
      override({ jsonSchema, io }: Overridden) {
        if (jsonSchema.type) Object.assign(jsonSchema, constantsOf(E, io));
      },
    });
    byKind[E.kind] = definition;
  }

  const internals = schema._zod;
  const describe = internals.processJSONSchema;
  internals.parent = definition;
  // Beside a reference, the members are not listed again.
  internals.processJSONSchema = (exporter, json, params) =>
    describe?.(exporter, exporter.metadataRegistry.get(definition)?.id ? {} : json, params);
}

/** zod-to-openapi asks each schema for its `meta()`, which zod/mini lacks, and lets many have one id. */
export function documentInMeta(schema: $ZodType, E: Subject): void {
  const id = idOf(E);
  if ("meta" in schema && typeof schema.meta === "function") {
    const { meta } = schema;
    schema.meta = (...given: unknown[]): unknown => {
      const own = meta.apply(schema, given);
      if (given.length > 0) return own;
      const { type, enum: listed, ...names } = constantsOf(E, "input");
      // With a `type`, the component is just this, and not what its first user makes of it.
      return { ...names, ...(id && { id, type, enum: listed }), ...own, override: undefined };
    };
  }
}

/** Gives zod-openapi the constants for a schema that lists the members and `null` by itself. */
export function nameConstantsBesideNull(schema: $ZodType, E: Subject): void {
  function override({ jsonSchema, io }: Overridden): void {
    if (!jsonSchema.oneOf) return;
    const listed = [...E.listed({ io, target: "openapi-3.0" }), null];
    Object.assign(jsonSchema, constantsOf(E, io), { type: jsonSchema.type, enum: listed });
  }
  // Hidden, or zod-to-openapi would copy the function into its document.
  globalRegistry.add(schema, Object.defineProperty({}, "override", { value: override }));
}
