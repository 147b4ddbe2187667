// Lists the ways in which other code may copy, wrap or take apart a TypeBox 1.x schema.
import * as Type from "typebox";
import { Clone } from "typebox/value";

const holder = (schema) => Type.Object({ s: schema, other: Type.Null() });

export const copiesOf = (schema) => [
  ["itself", schema],
  ["a spread", { ...schema, description: "A copy" }],
  ["Unsafe of a spread", Type.Unsafe({ ...schema })],
  ["Unsafe", Type.Unsafe(schema)],
  ["With", Type.With(schema, { description: "A copy" })],
  ["Clone", Clone(schema)],
  ["Clone of a spread", Clone({ ...schema })],
  ["Optional", Type.Optional(schema)],
  ["Readonly", Type.Readonly(schema)],
  ["Refine", Type.Refine(schema, () => true)],
  ["Evaluate", Type.Evaluate(schema)],
  ["Instantiate", Type.Instantiate({}, schema)],
  ["Module", Type.Module({ A: schema, B: Type.Ref("A") }).B],
  ["Cyclic", Type.Cyclic({ A: schema }, "A")],
  ["Index", Type.Index(holder(schema), ["s"])],
  ["Pick", Type.Pick(holder(schema), ["s"]).properties.s],
  ["Partial", Type.Partial(holder(schema)).properties.s],
  ["Required", Type.Required(holder(schema)).properties.s],
  ["a shared key", Type.Evaluate(Type.Intersect([holder(schema), holder(schema)])).properties.s],
  ...(schema.allOf ?? []).map((part) => ["a part of its allOf", part]),
];
