// Builds the schemas for a set-up from fastify-setup-choices.ts. Each route has an object schema
// with one enum field, and the set-ups differ in how they share that schema and refer to it.
import { defineEnum } from "@polyenum/core";

export const Status = defineEnum({ new: 0, shipped: 1, returned: 2 });

const beside = (keywords) => ({ make: ({ one }) => ({ ...one, ...keywords }) });
const besideList = (keywords) => ({ isList: true, make: ({ list }) => ({ ...list, ...keywords }) });

/**
 * The kinds of enum field to test. `make` builds the field from the schema for one member (`one`)
 * or for a list (`list`). Most kinds add a JSON Schema keyword, as a user might.
 */
export const FIELDS = {
  enum: { make: ({ one }) => one },
  list: { isList: true, make: ({ list }) => list },
  "array of enums": { isList: true, make: ({ one }, Type) => Type.Array(one) },
  "enum and not": beside({ not: { const: "new" } }),
  "enum and enum": beside({ enum: ["new", "shipped"] }),
  "enum and const": beside({ const: "shipped" }),
  "enum and allOf": beside({ allOf: [{ not: { const: "returned" } }] }),
  "enum and oneOf": beside({ oneOf: [{ const: "new" }, { const: "returned" }] }),
  "enum and type": beside({ type: "string" }),
  "enum and minLength": beside({ type: "string", minLength: 4 }),
  "enum and default": beside({ default: "shipped" }),
  "list and not": besideList({ not: { type: "array", maxItems: 2 } }),
  "list and maxItems": besideList({ maxItems: 2 }),
  "list and contains": besideList({ contains: { const: "returned" } }),
};

/**
 * The styles of `$id` to test. `of` turns a name into an id. `ref` returns the `$ref` with which
 * one schema refers to another, if that differs from the id.
 */
export const IDS = {
  bare: { of: (name) => name },
  "bare, with #": { of: (name) => name, ref: (name) => `${name}#` },
  slash: { of: (name) => `models/${name}` },
  "slash, relative": { of: (name) => `models/${name}`, ref: (name) => name },
  URL: { of: (name) => `https://example.com/${name}.json` },
  "URL, relative": { of: (name) => `https://example.com/${name}`, ref: (name) => name },
  urn: { of: (name) => `urn:example:${name}` },
};

/**
 * The ways to arrange a route's schema. Each function returns `schema`, which the routes use, and
 * `shared`, the schemas to pass to `addSchema`.
 */
export const LAYOUTS = {
  inline: ({ object, field }) => ({ schema: object(field) }),
  "inline, with an id": ({ order, field }) => ({ schema: order(field) }),
  "also shared": ({ order, field }) => {
    const schema = order(field);
    return { schema, shared: [schema] };
  },
  getSchema: ({ order, field }) => ({ shared: [order(field)] }),
  "a reference": ({ order, field, id }) => ({
    schema: { $ref: id.of("Order") },
    shared: [order(field)],
  }),
  "a reference in allOf": ({ order, field, id }) => ({
    schema: { type: "object", allOf: [{ $ref: id.of("Order") }] },
    shared: [order(field)],
  }),
  "a shared field": ({ object, status, id }) => ({
    schema: object({ $ref: id.of("Status") }),
    shared: [status],
  }),
  "a shared field, from an id": ({ order, status, toStatus }) => ({
    schema: order(toStatus),
    shared: [status],
  }),
  "two references": ({ order, status, toStatus, id }) => ({
    schema: { $ref: id.of("Order") },
    shared: [status, order(toStatus)],
  }),
  "a pointer into a shared schema": ({ object, order, field, id, key }) => ({
    schema: object({ $ref: `${id.of("Order")}#/properties/${key}` }),
    shared: [order(field)],
  }),
  definitions: ({ object, field }) => ({
    schema: object({ $ref: "#/definitions/Status" }, { definitions: { Status: field } }),
  }),
};

/**
 * Returns a set-up's shared schemas, and a function that returns the routes' schema in a scope. The
 * schemas use plain enums if `isPlain` is true, and polyenum's schemas otherwise.
 */
export function schemasOf(setup, { api, Type }, isPlain) {
  const { key } = setup;
  const one = isPlain ? api.plainOf(Status) : api.enumOf(Status);
  const list = isPlain ? Type.Optional(Type.Array(one, { default: [] })) : api.listOf(Status);
  const field = FIELDS[setup.field].make({ one, list }, Type);
  const id = IDS[setup.id];
  const object = (schema, options = {}) =>
    Type.Object({ [key]: schema, n: Type.Optional(Type.Integer({ maximum: 9 })) }, options);
  const { schema, shared = [] } = LAYOUTS[setup.layout]({
    key,
    id,
    field,
    object,
    order: (schema) => object(schema, { $id: id.of("Order") }),
    status: withId(field, id.of("Status")),
    toStatus: { $ref: (id.ref ?? id.of)("Status") },
  });
  return { shared, schemaIn: (scope) => schema ?? scope.getSchema(id.of("Order")) };
}

/**
 * Returns a copy of a schema with an `$id`. A spread would not work, because TypeBox 1.x keeps its
 * own data in non-enumerable properties.
 */
const withId = (schema, $id) =>
  Object.defineProperties({ $id }, Object.getOwnPropertyDescriptors(schema));
