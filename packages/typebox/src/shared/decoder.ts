// `decoderOf`: a compiled check, and then a visit to only those parts that decoding changes. A part
// whose outcome is not certain goes to TypeBox, and so does all input that is refused.
import type { JsonSchema, Value } from "@polyenum/core";
import type { Fault } from "@polyenum/core/adapter";
import { type Field, fieldsStep } from "./fields-step.ts";
import { type Hooks, hooksOf, type PlainList } from "./hooks.ts";
import {
  codecOf,
  hasHoles,
  hasUserCodec,
  holds,
  isObject,
  isPlain,
  isReference,
  kindOf,
  listed,
  mapNamed,
  named,
  ofKind,
  type Step,
  withKeywords,
} from "./nodes.ts";
import { settledOf } from "./settled.ts";
import { isScalar, isSimple, mergedObject, rivalryOf } from "./shapes.ts";
import { itemsStep, once, recordStep, same } from "./steps.ts";

export type Check = (value: unknown) => boolean;

/** The schemas that references may name. */
export type Scope = Readonly<Record<string, JsonSchema>>;

/** What the decoder needs from one TypeBox. */
export interface Dialect {
  /** Whether its `Decode` also fills defaults, converts and drops undeclared keys, as in 1.x. */
  readonly tidies: boolean;
  /** The scope inside a schema. */
  enter(schema: JsonSchema, scope: Scope): Scope;
  check(schema: JsonSchema, scope: Scope): Check;
  /** TypeBox's own `Decode`, for a schema that may stand behind a reference. */
  decode(schema: JsonSchema, scope: Scope, isReferred?: boolean): Step;
  /** Whether `Decode` fills a missing key that has this schema. */
  fills(schema: JsonSchema, scope: Scope): boolean;
  /** TypeBox's own enum. */
  plain(members: readonly Value[]): JsonSchema;
  /** TypeBox's own array of a plain enum. */
  list(list: PlainList): JsonSchema;
  /** An array's schema that also refuses holes, which `Decode` fills and a check may skip. */
  dense(array: JsonSchema): JsonSchema;
  /** The copy that `Decode` starts with. In 1.x it drops keys such as `__proto__`. */
  readonly copy: Step;
}

/** Where a schema stands. `targets` has the step of each schema that a reference has named. */
interface Place {
  readonly dialect: Dialect;
  readonly scope: Scope;
  readonly isReferred?: boolean;
  readonly targets: Map<JsonSchema, () => Step>;
}

/** Spares a step the input that is its own output. */
function orSettled(schema: JsonSchema, dialect: Dialect, step: Step): Step {
  const settled = settledOf(schema, dialect);
  if (!settled) return step;
  const isSettled = dialect.check(settled, {});
  return (value) => (isSettled(value) ? value : step(value));
}

/** The step for one of our schemas. It checks as it casts. */
function ownStep(schema: JsonSchema, hooks: Hooks, place: Place, slow: Step): Step {
  const { decode, rule } = hooks;
  if (!rule) return (value) => decode(value) ?? slow(value);
  // Only a union hands on parts of its input that it has not read.
  const copy = hooks.isUnion ? place.dialect.copy : same;
  const step: Step = (value) => {
    if (value === undefined) return slow(value);
    const faults: Fault[] = [];
    const output = rule.decode(copy(value), faults);
    return faults.length === 0 ? output : slow(value);
  };
  return orSettled(schema, place.dialect, step);
}

/** What a missing key decodes to. TypeBox is asked each time, unless the default is plain data. */
function fillerOf(
  schema: JsonSchema,
  step: Step,
  { dialect, scope, isReferred }: Place,
): () => unknown {
  const preset = schema.default;
  const isEmptyList = Array.isArray(preset) && preset.length === 0;
  const isData = isEmptyList || ["string", "number", "boolean"].includes(typeof preset);
  if (isData && dialect.check(schema, scope)(preset)) return () => step(isEmptyList ? [] : preset);
  const slow = dialect.decode(schema, scope, isReferred);
  return () => slow(undefined);
}

function objectStep(schema: JsonSchema, place: Place, slow: Step): Step {
  const { dialect, scope } = place;
  const fields = named(schema.properties).map(([key, field], index): Field => {
    const step = stepOf(field, place);
    const fill = dialect.fills(field, scope) ? fillerOf(field, step, place) : undefined;
    return { key, index, step, fill, isVisited: step !== same || fill !== undefined };
  });
  const isInherited = fields.some(({ key }) => key in Object.prototype);
  if (isInherited) return slow;
  const step = fieldsStep(fields, dialect.tidies && !schema.additionalProperties, slow);
  return schema.additionalProperties ? (value) => step(dialect.copy(value)) : step;
}

/** The step for an array or a tuple. TypeBox 1.x fills holes before it checks. */
const orHoles = (step: Step, { tidies }: Dialect, slow: Step): Step =>
  tidies ? (value) => (hasHoles(value) ? slow(value) : step(value)) : step;

function patternStep(schema: JsonSchema, place: Place, slow: Step): Step {
  const [[pattern, values] = ["", {}]] = named(schema.patternProperties);
  // 1.x fills the defaults inside a record's values only if those have a default themselves.
  const mayFill = (part: JsonSchema): boolean => "default" in part || isReference(part);
  if (place.dialect.tidies && holds(values, mayFill)) return slow;
  const regExp = new RegExp(pattern);
  const step = stepOf(values, place);
  const record = recordStep(step);
  const isRead = (key: string): boolean =>
    regExp.test(key) && !(key in Object.prototype) && key !== "prototype";
  return (value) =>
    isPlain(value) && Object.keys(value).every(isRead) ? record(value) : slow(value);
}

function unionStep(schema: JsonSchema, place: Place, slow: Step): Step {
  const { dialect, scope } = place;
  const checkOf = (branch: JsonSchema): Check => dialect.check(branch, scope);
  const branches = listed(schema.anyOf).map((branch) => ({
    step: stepOf(branch, place),
    takes: once(() => (dialect.tidies ? rivalryOf(branch, checkOf) : checkOf(branch))),
  }));
  if (branches.every(({ step }) => step === same)) return same;
  if (!dialect.tidies) {
    return (value) => (branches.find(({ takes }) => takes()(value))?.step ?? slow)(value);
  }
  // 1.x sorts the branches, and tidies a value for each in turn. Only a lone candidate is certain.
  return (value) => {
    const [only, rival] = branches.filter(({ takes }) => takes()(value));
    return only && !rival && value !== undefined ? only.step(value) : slow(value);
  };
}

function referenceStep(schema: JsonSchema, place: Place, slow: Step): Step {
  const target = place.scope[String(schema.$ref)];
  if (!target || isReference(target)) return slow;
  const step =
    place.targets.get(target) ?? once(() => stepOf(target, { ...place, isReferred: true }));
  place.targets.set(target, step);
  return (value) => step()(value);
}

/** The step for what a schema holds, by its kind. */
function kindStep(schema: JsonSchema, place: Place, slow: Step): Step {
  switch (kindOf(schema)) {
    case "Object":
      return objectStep(schema, place, slow);
    case "Record":
      return patternStep(schema, place, slow);
    case "Array": {
      const step = stepOf(Object(schema.items), place);
      return orHoles(step === same ? same : itemsStep(() => step), place.dialect, slow);
    }
    case "Tuple": {
      const steps = listed(schema.items).map((item) => stepOf(item, place));
      const step = itemsStep((index) => steps[index] ?? same);
      return orHoles(step, place.dialect, slow);
    }
    case "Any":
    case "Unknown":
      return (value) => (value === undefined ? slow(value) : place.dialect.copy(value));
    case "Union":
      return unionStep(schema, place, slow);
    case "Intersect": {
      const merged = mergedObject(schema);
      return merged ? objectStep(merged, place, slow) : slow;
    }
    case "Ref":
    case "This":
    case "Import":
    case "Cyclic":
      return referenceStep(schema, place, slow);
    default:
      return slow;
  }
}

/** The step for a value that has passed the check. It is `same` where there is nothing to do. */
function stepOf(schema: JsonSchema, outer: Place): Step {
  const { dialect } = outer;
  const place = { ...outer, scope: dialect.enter(schema, outer.scope) };
  const slow = dialect.decode(schema, outer.scope, outer.isReferred);
  const hooks = hooksOf(schema);
  const codec = codecOf(schema);
  if (codec && hasUserCodec(schema)) {
    // A transform may change what it is given, so it gets TypeBox's copy of any object.
    if (!isScalar(schema) && !hooks) return slow;
    return (value) => (isObject(value) || value === undefined ? slow(value) : codec.decode(value));
  }
  if (hooks && codec) {
    const { record } = hooks;
    return record && !record.isReadByRule ? slow : ownStep(schema, hooks, place, slow);
  }
  if (isScalar(schema)) return same;
  if (!dialect.tidies && !holds(schema, (part) => codecOf(part) || isReference(part))) return same;
  return isSimple(schema, dialect.tidies) ? kindStep(schema, place, slow) : slow;
}

/** A copy that leaves our schemas in objects and arrays to their steps, so that each casts once. */
function unchecked(schema: JsonSchema, tidies: boolean): JsonSchema {
  if (schema.$id !== undefined || !isSimple(schema, tidies)) return schema;
  const hooks = hooksOf(schema);
  if (hooks) return codecOf(schema) && !hooks.record ? ofKind("Unknown") : schema;
  const inner = (part: unknown): JsonSchema => unchecked(Object(part), tidies);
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
export function compileDecoder(schema: JsonSchema, scope: Scope, dialect: Dialect): Step {
  const slow = dialect.decode(schema, scope);
  const step = stepOf(schema, { dialect, scope, targets: new Map() });
  // A user's transform must not run before all of the input has been checked.
  const transforms = [schema, ...Object.values(scope)].some((part) => holds(part, hasUserCodec));
  const check = dialect.check(transforms ? schema : unchecked(schema, dialect.tidies), scope);
  return orSettled(schema, dialect, (input) => {
    try {
      if (check(input)) return step(input);
    } catch {
      // A step knows only its own part. TypeBox throws the error again, with the whole path.
    }
    return slow(input);
  });
}
