// Implements `decoderOf` for both versions of TypeBox. The decoder runs a compiled check, and then
// visits only those parts of the input that decoding changes. Each part of the schema gets a small
// decoder, which is built once.
//
// If the input is invalid, or if this code cannot be sure what TypeBox would return, it calls
// TypeBox's `Decode` instead (`byTypeBox` below). Every error therefore comes from TypeBox.
//
// `dialect.tidies` is true for TypeBox 1.x, whose `Decode` also fills in defaults, converts types
// and drops undeclared keys.
import type { JsonSchema } from "@polyenum/core";
import { type Fault, once } from "@polyenum/core/adapter";
import type { Hooks } from "../hooks.ts";
import { type Check, type Converter, identity } from "../own-codec.ts";
import { codecOf, hasUserCodec, hooksOf, kindOf, nodeOf, ofKind } from "../schema-node.ts";
import {
  isReference,
  mapNamed,
  namedSchemas,
  schemasIn,
  someSchema,
  withKeywords,
} from "../schema-tree.ts";
import { hasHoles, isContainer, isPlain } from "../values.ts";
import type { Dialect, Scope } from "./dialect.ts";
import { type Field, fieldsDecoder } from "./fields.ts";
import { isPredictable, isScalar, mergedObject, mightTakeCheck } from "./predictable.ts";
import { unchangedInputOf } from "./unchanged-input.ts";

/** The context that is passed down from a schema to its children while their decoders are built. */
interface Surroundings {
  readonly dialect: Dialect;
  readonly scope: Scope;
  /** Whether the schema was reached by following a reference. */
  readonly isReferred?: boolean;
  /** Caches a decoder for each schema that a reference points to, so that recursion ends. */
  readonly targets: Map<JsonSchema, () => Converter>;
}

/** What is needed to build one schema's decoder: the parent's context, plus a fallback. */
interface Place extends Surroundings {
  /** Decodes a value with TypeBox's `Decode` and this schema. It is the slow fallback. */
  readonly byTypeBox: Converter;
}

/**
 * Wraps a decoder so that input which decoding would not change is returned at once. If
 * `unchangedInputOf` cannot describe such input, the decoder is returned as it is.
 */
function skippingUnchanged(schema: JsonSchema, dialect: Dialect, decoder: Converter): Converter {
  const unchanged = unchangedInputOf(schema, dialect);
  if (!unchanged) return decoder;
  const isUnchanged = dialect.check(unchanged, {});
  return (value) => (isUnchanged(value) ? value : decoder(value));
}

/** Creates the decoder for a polyenum schema. The decoder validates the input while casting it. */
function ownDecoder(schema: JsonSchema, hooks: Hooks, place: Place): Converter {
  const { dialect, byTypeBox } = place;
  const { decode, rule } = hooks;
  if (!rule) return (value) => decode(value) ?? byTypeBox(value);
  // TypeBox 1.x's `Decode` works on a copy of the input. That copy matters only for a `unionOf`,
  // because no other polyenum schema puts parts of its input into the result unchanged.
  const copy = hooks.isUnion ? dialect.copy : identity;
  const decoder: Converter = (value) => {
    if (value === undefined) return byTypeBox(value);
    const faults: Fault[] = [];
    const output = rule.decode(copy(value), faults);
    return faults.length === 0 ? output : byTypeBox(value);
  };
  return skippingUnchanged(schema, dialect, decoder);
}

/**
 * Returns a function that gives the decoded default for a missing key. `decoder` decodes a simple
 * default, which is a valid string, number, boolean or empty array. Any other default goes through
 * TypeBox's `Decode` each time.
 */
function fillerOf(
  schema: JsonSchema,
  decoder: Converter,
  { dialect, scope, isReferred }: Place,
): () => unknown {
  const preset = schema.default;
  const isEmptyList = Array.isArray(preset) && preset.length === 0;
  const isData = isEmptyList || ["string", "number", "boolean"].includes(typeof preset);
  if (isData && dialect.check(schema, scope)(preset))
    return () => decoder(isEmptyList ? [] : preset);
  const byTypeBox = dialect.decode(schema, scope, isReferred);
  return () => byTypeBox(undefined);
}

function objectDecoder(schema: JsonSchema, place: Place): Converter {
  const { dialect, scope, byTypeBox } = place;
  const fields = namedSchemas(schema.properties).map(([key, field], index): Field => {
    const decoder = decoderFor(field, place);
    const fill = dialect.fills(field, scope) ? fillerOf(field, decoder, place) : undefined;
    return { key, index, decoder, fill, isVisited: decoder !== identity || fill !== undefined };
  });
  const isInherited = fields.some(({ key }) => key in Object.prototype);
  if (isInherited) return byTypeBox;
  const decoder = fieldsDecoder(fields, dialect.tidies && !schema.additionalProperties, byTypeBox);
  return schema.additionalProperties ? (value) => decoder(dialect.copy(value)) : decoder;
}

/** Creates the decoder for an array or a tuple, given the decoder for each index. */
const itemsDecoder =
  (decoderAt: (index: number) => Converter): Converter =>
  (value) =>
    Array.isArray(value) ? value.map((item, index) => decoderAt(index)(item)) : value;

/**
 * Wraps an array's decoder so that, in TypeBox 1.x, an array with holes, such as `[1, , 3]`, goes
 * to TypeBox's `Decode`. In 1.x, `Decode` fills the holes before it validates.
 */
const unlessHoles = (decoder: Converter, { dialect, byTypeBox }: Place): Converter =>
  dialect.tidies ? (value) => (hasHoles(value) ? byTypeBox(value) : decoder(value)) : decoder;

function recordDecoder(schema: JsonSchema, place: Place): Converter {
  const { dialect, byTypeBox } = place;
  const [[pattern, values] = ["", {}]] = namedSchemas(schema.patternProperties);
  // TypeBox 1.x fills in the defaults inside a record's values only if the schema of the values has
  // a default too. Rather than imitate that, let TypeBox decode any record that may have defaults.
  const mayFill = (part: JsonSchema): boolean => "default" in part || isReference(part);
  if (dialect.tidies && someSchema(values, mayFill)) return byTypeBox;
  const regExp = new RegExp(pattern);
  const decoder = decoderFor(values, place);
  const isRead = (key: string): boolean =>
    regExp.test(key) && !(key in Object.prototype) && key !== "prototype";
  return (value) => {
    if (!isPlain(value) || !Object.keys(value).every(isRead)) return byTypeBox(value);
    const copy = { ...value };
    for (const key of Object.keys(copy)) copy[key] = decoder(copy[key]);
    return copy;
  };
}

function unionDecoder(schema: JsonSchema, place: Place): Converter {
  const { dialect, scope, byTypeBox } = place;
  const checkOf = (branch: JsonSchema): Check => dialect.check(branch, scope);
  const branches = schemasIn(schema.anyOf).map((branch) => ({
    decoder: decoderFor(branch, place),
    takes: once(() => (dialect.tidies ? mightTakeCheck(branch, checkOf) : checkOf(branch))),
  }));
  if (branches.every(({ decoder }) => decoder === identity)) return identity;
  if (!dialect.tidies) {
    return (value) => (branches.find(({ takes }) => takes()(value))?.decoder ?? byTypeBox)(value);
  }
  // TypeBox 1.x reorders the branches. It then tries each one, after filling in that branch's
  // defaults and dropping undeclared keys. We can predict its choice only if exactly one branch
  // might accept the value.
  return (value) => {
    const [only, rival] = branches.filter(({ takes }) => takes()(value));
    return only && !rival && value !== undefined ? only.decoder(value) : byTypeBox(value);
  };
}

function referenceDecoder(schema: JsonSchema, place: Place): Converter {
  const target = place.scope[String(schema.$ref)];
  if (!target || isReference(target)) return place.byTypeBox;
  const decoder =
    place.targets.get(target) ?? once(() => decoderFor(target, { ...place, isReferred: true }));
  place.targets.set(target, decoder);
  return (value) => decoder()(value);
}

/** Creates the decoder for a TypeBox schema according to its kind, such as "Object" or "Union". */
function kindDecoder(schema: JsonSchema, place: Place): Converter {
  const { dialect, byTypeBox } = place;
  switch (kindOf(schema)) {
    case "Object":
      return objectDecoder(schema, place);
    case "Record":
      return recordDecoder(schema, place);
    case "Array": {
      const decoder = decoderFor(nodeOf(schema.items), place);
      return unlessHoles(decoder === identity ? identity : itemsDecoder(() => decoder), place);
    }
    case "Tuple": {
      const decoders = schemasIn(schema.items).map((item) => decoderFor(item, place));
      const decoder = itemsDecoder((index) => decoders[index] ?? identity);
      return unlessHoles(decoder, place);
    }
    case "Any":
    case "Unknown":
      return (value) => (value === undefined ? byTypeBox(value) : dialect.copy(value));
    case "Union":
      return unionDecoder(schema, place);
    case "Intersect": {
      const merged = mergedObject(schema);
      return merged ? objectDecoder(merged, place) : byTypeBox;
    }
    case "Ref":
    case "This":
    case "Import":
    case "Cyclic":
      return referenceDecoder(schema, place);
    default:
      return byTypeBox;
  }
}

/**
 * Creates the decoder for any schema. The decoder expects a value that has already passed the check
 * in `compileDecoder`. Returns `identity` itself to tell the caller that there is nothing to
 * decode.
 */
function decoderFor(schema: JsonSchema, outer: Surroundings): Converter {
  const { dialect } = outer;
  const byTypeBox = dialect.decode(schema, outer.scope, outer.isReferred);
  const place = { ...outer, scope: dialect.enter(schema, outer.scope), byTypeBox };
  const hooks = hooksOf(schema);
  const codec = codecOf(schema);
  if (codec && hasUserCodec(schema)) {
    // A user's transform may mutate its argument. So an object goes through TypeBox's `Decode`,
    // which gives the transform a copy. Only primitives are passed to the transform directly.
    if (!isScalar(schema) && !hooks) return byTypeBox;
    return (value) =>
      isContainer(value) || value === undefined ? byTypeBox(value) : codec.decode(value);
  }
  if (hooks && codec) {
    const { record } = hooks;
    return record && !record.isReadByRule ? byTypeBox : ownDecoder(schema, hooks, place);
  }
  if (isScalar(schema)) return identity;
  if (!dialect.tidies && !someSchema(schema, (part) => codecOf(part) || isReference(part)))
    return identity;
  return isPredictable(schema, dialect.tidies) ? kindDecoder(schema, place) : byTypeBox;
}

/**
 * Returns a copy of a schema for validating input before it is decoded. Where it is safe, each
 * polyenum schema is replaced by a schema that accepts anything. A polyenum schema's decoder
 * validates anyway, so an earlier check would cast the same input twice.
 */
function withoutOwnChecks(schema: JsonSchema, tidies: boolean): JsonSchema {
  if (schema.$id !== undefined || !isPredictable(schema, tidies)) return schema;
  const hooks = hooksOf(schema);
  if (hooks) return codecOf(schema) && !hooks.record ? ofKind("Unknown") : schema;
  const inner = (part: unknown): JsonSchema => withoutOwnChecks(nodeOf(part), tidies);
  switch (kindOf(schema)) {
    case "Object":
      return withKeywords(schema, { properties: mapNamed(schema.properties, inner) });
    case "Array":
      return withKeywords(schema, { items: inner(schema.items) });
    default:
      return schema;
  }
}

/** Builds the function that `decoderOf` returns. `dialect` stands for the version of TypeBox. */
export function compileDecoder(schema: JsonSchema, scope: Scope, dialect: Dialect): Converter {
  const byTypeBox = dialect.decode(schema, scope);
  const decoder = decoderFor(schema, { dialect, scope, targets: new Map() });
  // A user's transform must not run until the whole input is known to be valid. So if there is such
  // a transform, the compiled check has to cover the polyenum schemas too.
  const transforms = [schema, ...Object.values(scope)].some((part) =>
    someSchema(part, hasUserCodec),
  );
  const check = dialect.check(
    transforms ? schema : withoutOwnChecks(schema, dialect.tidies),
    scope,
  );
  return skippingUnchanged(schema, dialect, (input) => {
    try {
      if (check(input)) return decoder(input);
    } catch {
      // An error from a nested decoder has only a partial path. Ignore it, because TypeBox's
      // `Decode` below throws the error again with the full path.
    }
    return byTypeBox(input);
  });
}
