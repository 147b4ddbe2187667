// What `annotate` and `id` need, so that zod's exporter and the OpenAPI tools see them.
import type { JsonSchema } from "@polyenum/core";
import type { JsonContext, Subject } from "@polyenum/core/adapter";
import { type $ZodType, globalRegistry, type ToJSONSchemaContext } from "zod/v4/core";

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
function constantsOf(subject: Subject, io: JsonContext["io"]): JsonSchema {
  const { title: _, ...json } = subject.jsonSchema({ io, target: "openapi-3.0" });
  return json;
}

/**
 * Superforms takes a blank field for the first member unless it sees `enum`, and other forms drop the
 * labels if they see that. All that tells it apart is the format that its `override` gives to dates.
 */
const isSuperforms = ({ override }: ToJSONSchemaContext): boolean =>
  String(override).includes("unix-time");

/** Before draft 2020-12, zod wraps a reference in `allOf` even if it stands alone, which forms misread. */
export function unwrapReference(schema: $ZodType, exporter: ToJSONSchemaContext): void {
  // Older versions of zod have no such last step.
  exporter.deferred?.push(() => {
    const seen = exporter.seen.get(schema);
    const json = seen?.def ?? seen?.schema;
    if (!json?.allOf || Object.keys(json).length > 1) return;
    Object.assign(json, ...json.allOf, { allOf: undefined });
  });
}

/** Makes the enum's shared definition the parent of a schema. zod then refers to it by its id. */
export function document(schema: $ZodType, subject: Subject, define: () => $ZodType): void {
  const id = idOf(subject);
  const byKind = definitions.get(subject.source) ?? {};
  definitions.set(subject.source, byKind);
  let definition = byKind[subject.kind];
  if (!definition) {
    definition = define();
    globalRegistry.add(definition, {
      ...(id && { id }),
      // zod-openapi calls this. zod's own JSON leaves a function out, so strict Ajv sees no `x-` key.
      override({ jsonSchema, io }: Overridden) {
        if (jsonSchema.type) Object.assign(jsonSchema, constantsOf(subject, io));
      },
    });
    byKind[subject.kind] = definition;
  }

  const internals = schema._zod;
  const describe = internals.processJSONSchema;
  internals.parent = definition;
  internals.processJSONSchema = (exporter, json, params) => {
    const isReference = exporter.metadataRegistry.get(definition)?.id;
    // Beside a reference, the members are not listed again.
    describe?.(exporter, isReference ? {} : json, params);
    if (isReference) unwrapReference(schema, exporter);
    else if (isSuperforms(exporter)) {
      Object.assign(json, constantsOf(subject, exporter.io), { oneOf: undefined });
    }
  };
}

/** zod-to-openapi asks each schema for its `meta()`, which zod/mini lacks, and lets many have one id. */
export function documentInMeta(schema: $ZodType, subject: Subject): void {
  const id = idOf(subject);
  if ("meta" in schema && typeof schema.meta === "function") {
    const { meta } = schema;
    schema.meta = (...given: unknown[]): unknown => {
      const own = meta.apply(schema, given);
      if (given.length > 0) return own;
      const { type, enum: listed, ...names } = constantsOf(subject, "input");
      // With a `type`, the component is just this, and not what its first user makes of it.
      return { ...names, ...(id && { id, type, enum: listed }), ...own, override: undefined };
    };
  }
}

/** Gives zod-openapi the constants for a schema that lists the members and `null` by itself. */
export function nameConstantsBesideNull(schema: $ZodType, subject: Subject): void {
  function override({ jsonSchema, io }: Overridden): void {
    if (!jsonSchema.oneOf) return;
    const listed = [...subject.listed({ io, target: "openapi-3.0" }), null];
    Object.assign(jsonSchema, constantsOf(subject, io), { type: jsonSchema.type, enum: listed });
  }
  // Hidden, or zod-to-openapi would copy the function into its document.
  globalRegistry.add(schema, Object.defineProperty({}, "override", { value: override }));
}

/**
 * Tells zod-to-openapi the branches of a nullable union that holds only the enum. For OpenAPI 3.0 its
 * own branch for `null` allows anything. It does not say which version it writes, and this suits both.
 */
export function withReferenceOrNull(union: $ZodType, subject: Subject): $ZodType {
  if (!("meta" in union) || typeof union.meta !== "function") return union;
  const { meta } = union;
  union.meta = (...given: unknown[]): unknown =>
    given.length > 0
      ? meta.apply(union, given)
      : { anyOf: [{ $ref: `#/components/schemas/${idOf(subject)}` }, { enum: [null] }] };
  return union;
}
