// `decoderOf` runs a compiled check, and then visits only the parts that decoding changes. Each
// part of the schema gets a small decoder of its own, built once. Whatever that refuses or cannot
// predict goes to TypeBox's own `Decode`, so every error is TypeBox's own.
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

/** Where a schema stands. `targets` has the decoder of each schema that a reference has named. */
interface Surroundings {
  readonly dialect: Dialect;
  readonly scope: Scope;
  readonly isReferred?: boolean;
  readonly targets: Map<JsonSchema, () => Converter>;
}

interface Place extends Surroundings {
  /** TypeBox's own `Decode` for the schema that stands here. */
  readonly byTypeBox: Converter;
}

/** Puts a compiled check in front of a decoder, to return at once the input that needs no change. */
function skippingUnchanged(schema: JsonSchema, dialect: Dialect, decoder: Converter): Converter {
  const unchanged = unchangedInputOf(schema, dialect);
  if (!unchanged) return decoder;
  const isUnchanged = dialect.check(unchanged, {});
  return (value) => (isUnchanged(value) ? value : decoder(value));
}

/** The decoder for one of our schemas. It checks as it casts. */
function ownDecoder(schema: JsonSchema, hooks: Hooks, place: Place): Converter {
  const { dialect, byTypeBox } = place;
  const { decode, rule } = hooks;
  if (!rule) return (value) => decode(value) ?? byTypeBox(value);
  // Only a union hands on parts of its input that it has not read.
  const copy = hooks.isUnion ? dialect.copy : identity;
  const decoder: Converter = (value) => {
    if (value === undefined) return byTypeBox(value);
    const faults: Fault[] = [];
    const output = rule.decode(copy(value), faults);
    return faults.length === 0 ? output : byTypeBox(value);
  };
  return skippingUnchanged(schema, dialect, decoder);
}

/** What a missing key decodes to. TypeBox is asked each time, unless the default is plain data. */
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

/** The decoder for an array or a tuple. */
const itemsDecoder =
  (decoderAt: (index: number) => Converter): Converter =>
  (value) =>
    Array.isArray(value) ? value.map((item, index) => decoderAt(index)(item)) : value;

/** TypeBox 1.x fills the holes of an array before it checks, so it gets any array that has one. */
const unlessHoles = (decoder: Converter, { dialect, byTypeBox }: Place): Converter =>
  dialect.tidies ? (value) => (hasHoles(value) ? byTypeBox(value) : decoder(value)) : decoder;

function recordDecoder(schema: JsonSchema, place: Place): Converter {
  const { dialect, byTypeBox } = place;
  const [[pattern, values] = ["", {}]] = namedSchemas(schema.patternProperties);
  // 1.x fills the defaults inside a record's values only if those have a default themselves.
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
  // 1.x sorts the branches, and tidies a value for each in turn. Only a lone candidate is certain.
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

/** The decoder for what a schema holds, by its kind. */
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

/** The decoder for a value that has passed the check. It is `identity` where there is nothing to do. */
function decoderFor(schema: JsonSchema, outer: Surroundings): Converter {
  const { dialect } = outer;
  const byTypeBox = dialect.decode(schema, outer.scope, outer.isReferred);
  const place = { ...outer, scope: dialect.enter(schema, outer.scope), byTypeBox };
  const hooks = hooksOf(schema);
  const codec = codecOf(schema);
  if (codec && hasUserCodec(schema)) {
    // A transform may change what it is given, so it gets TypeBox's copy of any object.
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

/** A copy that leaves our schemas in objects and arrays to their decoders, so that each casts once. */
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

/** The decoder of a schema, for one TypeBox. */
export function compileDecoder(schema: JsonSchema, scope: Scope, dialect: Dialect): Converter {
  const byTypeBox = dialect.decode(schema, scope);
  const decoder = decoderFor(schema, { dialect, scope, targets: new Map() });
  // A user's transform must not run before all of the input has been checked.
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
      // A decoder knows only its own part. TypeBox throws the error again, with the whole path.
    }
    return byTypeBox(input);
  });
}
