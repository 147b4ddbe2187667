// Lists the ways in which other code may copy, wrap or take apart a TypeBox 0.34 schema.
import { CloneType, Type } from "@sinclair/typebox";

const branchesOf = (schema) =>
  [...(schema.anyOf ?? [])].flatMap((branch) => [branch, ...branchesOf(branch)]);

const holder = (schema) => Type.Object({ field: schema });

/** Copies each level of a schema with a spread, as frameworks do when they rewrite a schema. */
const rebuilt = (schema) => ({
  ...schema,
  ...(schema.anyOf && { anyOf: schema.anyOf.map(rebuilt) }),
  ...(schema.not && { not: rebuilt(schema.not) }),
});

export const copiesOf = (schema) => [
  ["itself", schema],
  ["a spread", { ...schema, description: "A copy" }],
  ["a spread of each level", rebuilt(schema)],
  ["CloneType", CloneType(schema, { description: "A copy" })],
  ["Optional", Type.Optional(schema)],
  ["Readonly", Type.Readonly(schema)],
  ["Unsafe", Type.Unsafe(schema)],
  ["Partial", Type.Partial(holder(schema)).properties.field],
  ["Required", Type.Required(holder(schema)).properties.field],
  ["Composite", Type.Composite([holder(schema), Type.Object({})]).properties.field],
  ["Index", Type.Index(holder(schema), ["field"])],
  ["Module", Type.Module({ Field: schema }).Import("Field")],
  ["a union of its branches", Type.Union([...(schema.anyOf ?? [schema])])],
  ...branchesOf(schema).map((branch, index) => [`branch ${index}`, branch]),
];
