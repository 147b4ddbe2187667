// Generates random schemas and data for fastify-generated-schemas.test.ts. A "shape" describes a
// schema as plain data, so that a failing test can print it. `schemasOf` turns a shape into a
// schema with either polyenum's enums or plain enums. The data for a shape can spell its members as
// names or in another way.
import { defineEnum } from "@polyenum/core";
import * as fc from "fast-check";

// Each name belongs to only one enum, and no other generated value is a spelling, so a test can
// recognise a member anywhere in the data. `status` and `role` deliberately share the value 0.
const VALUES = {
  status: { pending: 0, shipped: 1 },
  role: { guest: 0, admin: 2 },
  level: { low: 3, middle: 4, high: 5 },
  size: { small: "S", large: "L" },
};
enum Color {
  Red = "red",
  Blue = "blue",
}
enum Rank {
  First = 10,
  Second = 20,
}
const DEFINED = Object.keys(VALUES);
const ENUMS = {
  ...Object.fromEntries(DEFINED.map((id) => [id, defineEnum(VALUES[id])])),
  color: Color,
  rank: Rank,
};
const OUTPUTS = {
  ...Object.fromEntries(DEFINED.map((id) => [id, Object.keys(VALUES[id])])),
  color: [Color.Red, Color.Blue],
  rank: [Rank.First, Rank.Second],
};
export const isOutput = (value) => Object.values(OUTPUTS).flat().includes(value);
const VALUE_OF = new Map(Object.values(VALUES).flatMap(Object.entries));

const weighted = (...choices) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const shape = (kind, parts = {}) =>
  fc.record({ kind: fc.constant(kind), ...parts }, { noNullPrototype: true });
const sometimes = (oneIn) => weighted([1, fc.constant(true)], [oneIn - 1, fc.constant(false)]);
const objectOf = (entries) => fc.record(Object.fromEntries(entries), { noNullPrototype: true });

function leaves(isText) {
  // `Rank` is left out where all input is text, as in a query. Its members are numbers, so text
  // could not hold a member in the form that the schema returns.
  const id = fc.constantFrom(...Object.keys(ENUMS).filter((id) => !isText || id !== "rank"));
  const tag = fc
    .constantFrom(...DEFINED)
    .chain((id) => shape("tag", { id: fc.constant(id), name: fc.constantFrom(...OUTPUTS[id]) }));
  return weighted(
    [20, shape("enum", { id })],
    [3, tag],
    [4, shape("integer")],
    [4, shape("string")],
    [2, shape("boolean")],
    [2, shape("literal", { value: fc.constantFrom("one", "two", 99) })],
    [1, shape("transform")],
  );
}

/**
 * Generates shapes of objects that have some of `keys`. Each property's shape comes from `values`.
 */
function objects(values, keys) {
  const field = (key) =>
    values.chain((of) =>
      objectOf([
        ["key", fc.constant(key)],
        ["of", fc.constant(of)],
        ["optional", sometimes(3)],
        ["default", weighted([6, fc.constant(undefined)], [1, dataOf(of).map(asNames)])],
      ]),
    );
  return shape("object", {
    fields: fc.subarray(keys, { minLength: 1 }).chain((some) => fc.tuple(...some.map(field))),
    additional: fc.constantFrom(undefined, undefined, undefined, false, false, true),
  });
}

const withField = (object, key, of) => ({ ...object, fields: [{ key, of }, ...object.fields] });
const tagsOf = (id) => OUTPUTS[id].map((name) => ({ kind: "tag", id, name }));

/**
 * Generates every kind of shape whose data is an object: a plain object, a union, an intersection,
 * a condition, or a reference to one of these.
 */
function objectLikes(values) {
  const object = objects(values, ["a", "b"]);
  const tags = fc.constantFrom(
    ...DEFINED.map(tagsOf),
    ["one", "two"].map((value) => ({ kind: "literal", value })),
    [
      { kind: "literal", value: 99 },
      { kind: "enum", id: "status" },
    ],
  );
  const tagged = tags.chain((list) =>
    shape("union", {
      of: fc.tuple(...list.map((tag) => object.map((one) => withField(one, "k", tag)))),
    }),
  );
  const untagged = shape("union", { of: fc.tuple(object, objects(values, ["b", "d"])) });
  const open = (objects) => objects.map((one) => ({ ...one, additional: undefined }));
  const intersection = shape("intersection", {
    of: fc.tuple(open(objects(values, ["c"])), fc.oneof(open(object), tagged, untagged)),
  });
  const condition = shape("condition", {
    id: fc.constantFrom(...DEFINED),
    byConst: fc.boolean(),
    of: fc.tuple(open(object), open(objects(values, ["b", "d"]))),
  });
  const direct = weighted(
    [6, object],
    [4, tagged],
    [1, untagged],
    [2, intersection],
    [1, condition],
  );
  return weighted([5, direct], [1, references(direct)]);
}

const references = (of) => shape("reference", { shared: fc.boolean(), of });
const arrays = (of, maxLength) =>
  shape("array", { of, unique: fc.boolean(), maxLength: fc.constant(maxLength) });
const nullables = (of) => shape("nullable", { of, byKeyword: fc.boolean() });
const unions = (of) => shape("union", { of: fc.tuple(of, of) });

function containers(values) {
  const recursion = shape("recursion", {
    shared: fc.boolean(),
    through: fc.constantFrom("key", "array", "union"),
    of: objects(values, ["a", "b"]),
  });
  return weighted(
    [6, objectLikes(values)],
    [3, arrays(values, 3)],
    [1, shape("tuple", { of: fc.tuple(values, values) })],
    [1, shape("record", { of: values })],
    [1, recursion],
  );
}

function jsonValues(depth) {
  if (depth === 0) return leaves(false);
  const inner = jsonValues(depth - 1);
  return weighted(
    [16, leaves(false)],
    [7, containers(inner)],
    [2, nullables(inner)],
    [1, unions(inner)],
    [2, references(inner)],
  );
}

/**
 * Generates shapes for data that arrives as text. Only a query string can repeat a key, so path
 * parameters and headers use a `maxLength` of 1 for arrays.
 */
function textValues(maxLength) {
  const leaf = leaves(true);
  return weighted(
    [14, leaf],
    [3, arrays(leaf, maxLength)],
    [1, nullables(leaf)],
    [1, unions(leaf)],
    [2, references(leaf)],
  );
}

export const SHAPES = {
  body: containers(jsonValues(2)),
  querystring: objectLikes(textValues(3)),
  params: objectLikes(textValues(1)),
  headers: objectLikes(textValues(1)),
  response: containers(jsonValues(2)),
};

/**
 * A member in generated data. `output` is what the schema returns for the member, and `spelling` is
 * a randomly chosen way to send it.
 */
class Member {
  output;
  spelling;
  constructor(output, spelling) {
    this.output = output;
    this.spelling = spelling;
  }
}

const members = (outputs) =>
  fc.constantFrom(...outputs).chain((output) => {
    const value = VALUE_OF.get(output) ?? output;
    return fc.constantFrom(value, value, String(value), output).map((as) => new Member(output, as));
  });

const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

/**
 * Generates data that fits a shape, except that the data may repeat an item in a unique array or
 * have an undeclared key.
 */
function dataOf(node, depth = 2) {
  const { kind, of } = node;
  switch (kind) {
    case "enum":
      return members(OUTPUTS[node.id]);
    case "tag":
      return members([node.name]);
    case "integer":
      return fc.constantFrom(42, -7, "77");
    case "string":
    case "transform":
      return fc.constantFrom("text", "007", "9400111899223197428490");
    case "boolean":
      return fc.boolean();
    case "literal":
      return fc.constant(node.value);
    case "object":
      return merged(
        ...node.fields.map((field) => {
          const present = objectOf([[field.key, dataOf(field.of)]]);
          const mayLack = field.optional || field.default !== undefined;
          return mayLack ? weighted([2, present], [1, fc.constant({})]) : present;
        }),
        fc.constantFrom({}, {}, { extra: "secret" }),
      );
    case "array":
      return fc.array(dataOf(of), { maxLength: node.maxLength });
    case "tuple":
      return fc.tuple(...of.map((item) => dataOf(item)));
    case "record":
      return fc.dictionary(fc.constantFrom("x", "y"), dataOf(of), {
        maxKeys: 2,
        noNullPrototype: true,
      });
    case "union":
      return fc.oneof(...of.map((branch) => dataOf(branch)));
    case "intersection":
      return merged(...of.map((part) => dataOf(part)));
    case "condition":
      return fc.oneof(
        ...tagsOf(node.id).map((tag, index) => dataOf(withField(of[Math.min(index, 1)], "k", tag))),
      );
    case "nullable":
      return weighted([2, dataOf(of)], [1, fc.constant(null)]);
    case "reference":
      return dataOf(of);
    case "recursion": {
      const end = fc.constant(
        { key: {}, array: { next: [] }, union: { next: null } }[node.through],
      );
      if (depth === 0) return merged(dataOf(of), end);
      const more = dataOf(node, depth - 1).map((next) => ({
        next: node.through === "array" ? [next] : next,
      }));
      return merged(dataOf(of), weighted([2, more], [1, end]));
    }
  }
}

const isContainer = (data) => typeof data === "object" && data && !(data instanceof Member);

/**
 * Returns a copy of an array or an object, with `change` applied to each item. An item that becomes
 * `undefined` is left out.
 */
function mapItems(data, change) {
  const entries = Object.entries(data)
    .map(([key, item]) => [key, change(item)])
    .filter(([, item]) => item !== undefined);
  return Array.isArray(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

const mapLeaves = (data, change) =>
  isContainer(data) ? mapItems(data, (item) => mapLeaves(item, change)) : change(data);

export const asNames = (data) =>
  mapLeaves(data, (leaf) => (leaf instanceof Member ? leaf.output : leaf));
export const respelled = (data) =>
  mapLeaves(data, (leaf) => (leaf instanceof Member ? leaf.spelling : leaf));
export const namesToValues = (json) => mapLeaves(json, (leaf) => VALUE_OF.get(leaf) ?? leaf);

const sizeOf = (data) =>
  isContainer(data) ? Object.values(data).reduce((sum, item) => sum + 1 + sizeOf(item), 0) : 0;

/** Returns a copy of the data in which the value at `position` is removed or replaced by `junk`. */
function spoiled(data, position, junk, isReply) {
  let left = position % sizeOf(data);
  function visit(container) {
    return mapItems(container, (item) => {
      if (left-- !== 0) return isContainer(item) ? visit(item) : item;
      if (!isReply) return junk;
      // In a reply, the plugin deliberately fails with status 500 if an enum's field holds an
      // invalid member. So a member is only removed, and never replaced. Nothing is removed from an
      // array, because the gap could shift another item into an enum's position in a tuple.
      const spoilt = item instanceof Member ? undefined : junk;
      return spoilt === undefined && Array.isArray(container) ? item : spoilt;
    });
  }
  return visit(data);
}

/**
 * Generates data for one part of a route, such as its body. About a quarter of the samples have a
 * value removed or replaced by an invalid one.
 */
export function samplesOf(node, part) {
  const isReply = part === "response";
  // Replies do not get these two invalid values, because the serializer would treat a string's
  // characters or an array's items as the items of a record or a tuple.
  const withItems = isReply ? [] : ["junk", ["junk"]];
  const junk = fc.constantFrom(undefined, "", 42, 1.5, true, null, {}, [], ...withItems);
  const invalid = fc
    .tuple(dataOf(node), fc.nat(1000), junk)
    .map((drawn) => spoiled(...drawn, isReply));
  return weighted([3, dataOf(node)], [1, invalid]);
}

/**
 * Returns the schema that a shape describes, and the shared schemas that it refers to. The ids of
 * the shared schemas start with `prefix`.
 */
export function schemasOf(root, { Type, api, transform }, isPlain, prefix) {
  const shared = [];
  let count = 0;

  const enumOf = (id) => (isPlain ? api.plainOf : api.enumOf)(ENUMS[id]);
  const tagOf = (id, name) => (isPlain ? api.plainOf([name]) : api.tagOf(ENUMS[id], name));

  /**
   * Builds a schema with `make`, and attaches the local `definitions` that the schema refers to.
   */
  function documentOf(make) {
    const definitions = {};
    const schema = make(definitions);
    return Object.keys(definitions).length > 0 ? Object.assign(schema, { definitions }) : schema;
  }

  function refer(isShared, definitions, make) {
    const id = `${prefix}n${count++}`;
    const target = isShared ? id : `#/definitions/${id}`;
    const self = () => Type.Ref(target);
    if (isShared) {
      const schema = documentOf((own) => make(own, self));
      // `Object.assign` keeps the non-enumerable properties of a TypeBox 1.x schema, which a spread
      // would lose.
      shared.push(Object.assign(schema, { $id: id }));
    } else definitions[id] = make(definitions, self);
    return self();
  }

  function objectSchema({ fields, additional }, definitions, more = {}) {
    const properties = fields.map((field) => {
      const schema = build(field.of, definitions);
      if (field.default === undefined) {
        return [field.key, field.optional ? Type.Optional(schema) : schema];
      }
      const annotation = { default: structuredClone(field.default) };
      return [field.key, Object.assign(Type.Optional(schema), annotation)];
    });
    const options = additional === undefined ? {} : { additionalProperties: additional };
    return Type.Object({ ...Object.fromEntries(properties), ...more }, options);
  }

  function build(node, definitions) {
    const { kind, of, id } = node;
    const inner = (part) => build(part, definitions);
    switch (kind) {
      case "enum":
        return enumOf(id);
      case "tag":
        return tagOf(id, node.name);
      case "integer":
        return Type.Integer();
      case "string":
        return Type.String();
      case "transform":
        // The transform returns its input unchanged, because the app without the plugin does not
        // run transforms and both apps must agree.
        return transform(Type.String(), (text) => text);
      case "boolean":
        return Type.Boolean();
      case "literal":
        return Type.Literal(node.value);
      case "object":
        return objectSchema(node, definitions);
      case "array":
        return Type.Array(inner(of), node.unique ? { uniqueItems: true } : {});
      case "tuple":
        return Type.Tuple(of.map(inner));
      case "record":
        return Type.Record(Type.String(), inner(of));
      case "union":
        return Type.Union(of.map(inner));
      case "intersection":
        return Type.Intersect(of.map(inner));
      case "condition": {
        const [name] = OUTPUTS[id];
        const k = node.byConst ? { const: name } : tagOf(id, name);
        const keywords = [
          ["if", { type: "object", properties: { k }, required: ["k"] }],
          ["then", inner(of[0])],
          ["else", inner(of[1])],
        ];
        return Type.Object({ k: enumOf(id) }, Object.fromEntries(keywords));
      }
      case "nullable":
        // Ajv allows the `nullable` keyword only in a schema that has a `type`.
        return node.byKeyword && ["object", "array", "integer"].includes(of.kind)
          ? Object.assign(inner(of), { nullable: true })
          : Type.Union([inner(of), Type.Null()]);
      case "reference":
        return refer(node.shared, definitions, (own) => build(of, own));
      case "recursion":
        return refer(node.shared, definitions, (own, self) => {
          const next = {
            key: Type.Optional(self()),
            array: Type.Array(self()),
            union: Type.Union([self(), Type.Null()]),
          }[node.through];
          return objectSchema(of, own, { next });
        });
    }
  }

  return { schema: documentOf((definitions) => build(root, definitions)), shared };
}
