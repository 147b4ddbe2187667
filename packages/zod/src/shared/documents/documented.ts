// Makes an enum's `annotate` and `id` options take effect in JSON Schema and OpenAPI documents. An
// enum with either option is called "documented" here. Three tools write such documents: zod's
// "exporter" (`z.toJSONSchema`), and the OpenAPI generators zod-openapi and zod-to-openapi.
import type { JsonSchema } from "@polyenum/core";
import type { JsonContext, Subject } from "@polyenum/core/adapter";
import { type $ZodType, globalRegistry, type ToJSONSchemaContext } from "zod/v4/core";

/**
 * A cache of the zod schemas that hold the metadata of enums with `annotate` or `id`. It is keyed
 * by enum, and then by whether the schema returns names or values (`Subject["kind"]`). zod allows
 * an id on only one schema, so an enum's other schemas refer to the cached one.
 */
const definitions = /* @__PURE__ */ new WeakMap<object, Record<string, $ZodType>>();

/** The argument that zod-openapi passes to an `override` function in a schema's metadata. */
interface Overridden {
  readonly jsonSchema: JsonSchema;
  readonly io: JsonContext["io"];
}

export const isDocumented = ({ options }: Subject): boolean => !!(options.annotate || options.id);

/**
 * Returns the id under which a JSON Schema or OpenAPI document defines the enum, or `undefined` if
 * the enum has no `id` option. A schema with `output: "value"` returns values instead of names, so
 * it needs a separate id: `Status` becomes `StatusValue`.
 */
const idOf = ({ options, kind }: Subject): string | undefined =>
  options.id && options.id + (kind === "value" ? "Value" : "");

/**
 * Returns a JSON Schema that lists the members in an `enum` keyword. Generators of API clients make
 * named constants from that form, but not from a `oneOf`.
 */
function constantsOf(subject: Subject, io: JsonContext["io"]): JsonSchema {
  const { title: _, ...json } = subject.jsonSchema({ io, target: "openapi-3.0" });
  return json;
}

/**
 * Checks whether the form library Superforms is the caller of `z.toJSONSchema`.
 *
 * Superforms needs an `enum` keyword, or it fills a blank field with the first member. Other form
 * libraries drop the members' labels if they see `enum`. The only way to recognise Superforms is
 * that its `override` function gives dates the format "unix-time".
 */
const isSuperforms = ({ override }: ToJSONSchemaContext): boolean =>
  String(override).includes("unix-time");

/**
 * Rewrites a schema's exported JSON from `{ allOf: [{ $ref }] }` to `{ $ref }`. For drafts before
 * 2020-12, zod adds that wrapper even to a lone reference, and form libraries misread it.
 */
export function unwrapReference(schema: $ZodType, exporter: ToJSONSchemaContext): void {
  // `deferred` holds callbacks that zod runs at the end of an export. Older versions lack it.
  exporter.deferred?.push(() => {
    const seen = exporter.seen.get(schema);
    const json = seen?.def ?? seen?.schema;
    if (!json?.allOf || Object.keys(json).length > 1) return;
    Object.assign(json, ...json.allOf, { allOf: undefined });
  });
}

/**
 * Makes zod export `schema` as a `$ref` if the enum has an `id`, and makes zod-openapi write the
 * members' names in `x-enum` keys. The metadata for both goes on a shared schema, which becomes the
 * parent of `schema`. `define` creates the shared schema if `definitions` does not have it yet.
 */
export function document(schema: $ZodType, subject: Subject, define: () => $ZodType): void {
  const id = idOf(subject);
  const byKind = definitions.get(subject.source) ?? {};
  definitions.set(subject.source, byKind);
  let definition = byKind[subject.kind];
  if (!definition) {
    definition = define();
    globalRegistry.add(definition, {
      ...(id && { id }),
      // zod-openapi calls `override`, which adds the `x-enum` keys from which generators of API
      // clients name their constants. `z.toJSONSchema` ignores `override`, so it writes no `x-`
      // key, which Ajv's strict mode would reject.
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
    // If the schema is exported as a `$ref`, it needs no list of members, so the list is written to
    // a throwaway object.
    describe?.(exporter, isReference ? {} : json, params);
    if (isReference) unwrapReference(schema, exporter);
    else if (isSuperforms(exporter)) {
      Object.assign(json, constantsOf(subject, exporter.io), { oneOf: undefined });
    }
  };
}

/**
 * Makes `schema.meta()` return the enum's id, if it has one, and the `x-enum` keys that hold the
 * members' names. zod-to-openapi reads both from `meta()`, and unlike zod, it lets many schemas
 * share an id. This function does nothing for zod/mini, whose schemas have no `meta` method.
 */
export function documentInMeta(schema: $ZodType, subject: Subject): void {
  const id = idOf(subject);
  if ("meta" in schema && typeof schema.meta === "function") {
    const { meta } = schema;
    schema.meta = (...given: unknown[]): unknown => {
      const own = meta.apply(schema, given);
      if (given.length > 0) return own;
      const { type, enum: listed, ...names } = constantsOf(subject, "input");
      // `type` is included so that zod-to-openapi builds the enum's shared definition from this
      // metadata alone. Without `type`, the definition would come from the first use of the enum,
      // and include any wrapper there, such as `.nullable()`.
      return { ...names, ...(id && { id, type, enum: listed }), ...own, override: undefined };
    };
  }
}

/**
 * Makes zod-openapi add an `enum` list and the members' names to the JSON Schema of a nullable
 * enum, if that JSON Schema is a `oneOf`. Generators of API clients need both to make named
 * constants.
 */
export function nameConstantsBesideNull(schema: $ZodType, subject: Subject): void {
  function override({ jsonSchema, io }: Overridden): void {
    if (!jsonSchema.oneOf) return;
    const listed = [...subject.listed({ io, target: "openapi-3.0" }), null];
    Object.assign(jsonSchema, constantsOf(subject, io), { type: jsonSchema.type, enum: listed });
  }
  // `override` is not enumerable, because zod-to-openapi would copy it into its document.
  globalRegistry.add(schema, Object.defineProperty({}, "override", { value: override }));
}

/**
 * Makes zod-to-openapi describe a nullable enum as either a reference to the enum or `null`.
 * `union` is a zod union whose only option is the enum.
 *
 * In OpenAPI 3.0, zod-to-openapi's own branch for `null` would allow any value, so this function
 * writes `{ enum: [null] }` instead. That form is valid in both 3.0 and 3.1, which matters because
 * the tool does not say which version it is writing.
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
