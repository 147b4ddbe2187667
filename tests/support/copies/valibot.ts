// Lists the ways in which other code may copy, wrap or take apart a valibot schema.
import * as v from "valibot";

/** Rebuilds a schema from its parts with valibot's own functions, at every depth. */
function rebuilt(schema) {
  if (schema.pipe) return v.pipe(rebuilt(schema.pipe[0]), ...schema.pipe.slice(1));
  if (schema.wrapped) return schema.reference(rebuilt(schema.wrapped), schema.default);
  if (schema.item) return v.array(rebuilt(schema.item));
  if (schema.entries) return schema.reference(mapValues(schema.entries, rebuilt));
  if (schema.type === "variant") return v.variant(schema.key, schema.options.map(rebuilt));
  if (schema.type === "union") return v.union(schema.options.map(rebuilt));
  if (schema.type === "picklist") return v.picklist(schema.options);
  if (schema.type === "custom") return v.custom(schema.check);
  return schema;
}

/**
 * Copies a schema with a spread and replaces its children with such copies, at every depth, as form
 * libraries do.
 */
function respread(schema) {
  if (schema.pipe) return v.pipe(respread(schema.pipe[0]), ...schema.pipe.slice(1));
  const copy = { ...schema };
  if (schema.wrapped) copy.wrapped = respread(schema.wrapped);
  if (schema.item) copy.item = respread(schema.item);
  if (schema.entries) copy.entries = mapValues(schema.entries, respread);
  if (/^(union|variant)$/.test(schema.type)) copy.options = schema.options.map(respread);
  return copy;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function withInner(schema) {
  const inner = schema.pipe?.[0] ?? schema.wrapped;
  return inner ? [schema, ...withInner(inner)] : [schema];
}

export const copiesOf = (outer) =>
  withInner(outer).flatMap((schema, depth) =>
    Object.entries({
      itself: schema,
      spread: { ...schema },
      "a spread without its pipe": (({ pipe: _, ...rest }) => rest)(schema),
      "v.pipe": v.pipe(schema, v.description("")),
      // valibot 1.0 does not have `v.message`.
      ...("message" in v && { "v.message": v.message(schema, "No") }),
      "v.config": v.config(schema, { abortEarly: true }),
      "v.partial": v.partial(v.object({ schema })).entries.schema,
      "v.required": v.required(v.object({ schema })).entries.schema,
      "v.lazy": v.lazy(() => schema),
      rebuilt: rebuilt(schema),
      "spread with new children": respread(schema),
    }).map(([title, copy]) => [`${title}, unwrapped ${depth} times`, copy]),
  );
