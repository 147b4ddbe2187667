// Creates "adapted" schemas. An adapted schema has the class and nested schemas of an ordinary zod
// schema, so tools can inspect it, but polyenum supplies its parse function and its JSON Schema.

import type { JsonContext } from "@polyenum/core/adapter";
import {
  $constructor,
  type $ZodType,
  type $ZodTypeDef,
  type ParseContextInternal,
  type ParsePayload,
  type ProcessParams,
  type ToJSONSchemaContext,
} from "zod/v4/core";
import { ASSUMED_TARGET, exportAs, hasJsonHook, standInFor } from "./older-zod.ts";
import type { Parse } from "./parse.ts";

/**
 * A `JsonContext` that also carries the state of `z.toJSONSchema` while that function is running. A
 * rule needs that state to have zod describe a nested schema.
 */
export interface ZodJsonContext extends JsonContext {
  readonly zod?: readonly [ToJSONSchemaContext, ProcessParams];
}

/** The parts of a zod schema that polyenum replaces. */
export interface Behaviour {
  readonly parse: Parse;
  jsonSchema(context: ZodJsonContext): object | undefined;
  /**
   * Returns a schema to export in place of this one in zod 4.1, where a schema cannot ask
   * `z.toJSONSchema` to describe a nested schema. Leave it out if `jsonSchema` describes no nested
   * schema.
   */
  readonly standIn?: (io: JsonContext["io"]) => $ZodType;
  /**
   * A plain zod schema of what `parse` returns. The `.out` property of the polyenum schema is built
   * as a copy of `outputs`, or by default as a copy of the polyenum schema itself.
   */
  readonly outputs?: $ZodType;
  /** Runs after the parse function and the JSON Schema are installed, to make any final change. */
  readonly finish?: (() => void) | undefined;
  /**
   * Whether `parse` supports data that refers back to itself. If so, `parse` must register its
   * result object with zod before it parses the nested values, as `closingCycles` does.
   */
  readonly closesCycles?: boolean;
}

/**
 * Returns the parse function and JSON Schema that `adapted` installs in a schema. The callback runs
 * for the original schema and again for each copy. If it returns `undefined`, the given schema
 * behaves like an ordinary zod schema.
 */
export type Adapt<S extends $ZodType> = (schema: S) => Behaviour | undefined;

// Tools copy a schema by calling its constructor with a changed definition. Everything that
// polyenum adds is therefore stored in the definition, so that copies keep it.
interface Def extends $ZodTypeDef {
  readonly coerce?: boolean;
  /**
   * Whether this schema is the `.in` or `.out` of another. Such a schema has no `.in` or `.out`.
   */
  readonly isSide?: boolean;
  adapt?(schema: $ZodType): Behaviour | undefined;
}
type Class = $constructor<$ZodType, Def>;

const subclasses = /* @__PURE__ */ new WeakMap<Class, Class>();

/**
 * Creates the `.in` or `.out` property that a polyenum schema has in order to look like a zod
 * codec. `.in` accepts whatever can be decoded, and `.out` accepts whatever can be encoded. Both
 * are schemas that only validate, and return their input unchanged.
 */
function sideOf(shape: $ZodType, behaviour: Behaviour, io: JsonContext["io"]): $ZodType {
  const direction = io === "input" ? "forward" : "backward";
  const { optin, values } = shape._zod;
  const { standIn } = behaviour;
  const adapt: Adapt<$ZodType> = (side) => {
    Object.assign(side._zod, { optin, values });
    return {
      parse(payload, context) {
        behaviour.parse({ ...payload }, { ...context, direction });
        return payload;
      },
      jsonSchema: (context) => behaviour.jsonSchema({ ...context, io }),
      ...(standIn && { standIn: () => standIn(io) }),
    };
  };
  return adapted(shape, adapt, { checks: [], isSide: true });
}

/**
 * Adds `in`, `out` and the two transforms to a schema's definition, as `z.invertCodec` and users
 * expect of a codec. The properties are not enumerable, so a copy of the schema builds new ones
 * instead of sharing the original's.
 */
function addCodecParts(schema: $ZodType, behaviour: Behaviour): void {
  const transform = (context: ParseContextInternal) => (value: unknown, payload: ParsePayload) =>
    behaviour.parse({ ...payload, value }, context).value;
  const parts = {
    in: () => sideOf(schema, behaviour, "input"),
    out: () => sideOf(behaviour.outputs ?? schema, behaviour, "output"),
    transform: () => transform({}),
    reverseTransform: () => transform({ direction: "backward" }),
  };
  for (const [key, make] of Object.entries(parts)) {
    let part: unknown;
    Object.defineProperty(schema._zod.def, key, {
      get: () => (part ??= make()),
      configurable: true,
    });
  }
}

function takeOver(schema: $ZodType, behaviour: Behaviour): void {
  const internals = schema._zod;
  internals.processJSONSchema = (context, json, params) => {
    const { io, target } = context;
    Object.assign(json, behaviour.jsonSchema({ io, target, zod: [context, params] }));
  };
  if (!hasJsonHook()) {
    const described = (io: JsonContext["io"]): $ZodType =>
      standInFor(() => behaviour.jsonSchema({ io, target: ASSUMED_TARGET }));
    exportAs(schema, behaviour.standIn ?? described);
  }
  internals.parse = behaviour.parse;
  if (behaviour.closesCycles) return;
  // `deferred` holds setup steps that zod runs after the constructor. They are dropped, because
  // they would wrap the parse function to handle cyclic data. The one step that is still needed
  // follows: a schema with no checks uses its parse function as `run`.
  internals.deferred = [];
  internals.run ??= behaviour.parse;
}

function subclassOf(Base: Class): Class {
  // The subclass takes the name of its base class, because some tools identify schemas by name.
  const Subclass: Class = $constructor(Base.name, (schema, def) => {
    schema._zod.traits.delete(Base.name);
    Base.init(schema, def);
    const behaviour = def.adapt?.(schema);
    if (!behaviour) return;
    takeOver(schema, behaviour);
    behaviour.finish?.();
    if (!def.isSide) addCodecParts(schema, behaviour);
  });
  // The getters go on the prototype, because defining them on each schema would slow every parse.
  for (const side of ["in", "out"]) {
    Object.defineProperty(Subclass.prototype, side, {
      get() {
        return this._zod.def[side];
      },
    });
  }
  subclasses.set(Base, Subclass).set(Subclass, Subclass);
  return Subclass;
}

/**
 * Returns a copy of `plain` that uses the parse function and JSON Schema which `adapt` returns. The
 * copy is an instance of the same zod class and has the same nested schemas, so tools can still
 * inspect it.
 */
export function adapted<S extends $ZodType>(plain: S, adapt: Adapt<S>, changes?: Partial<Def>): S {
  const { constr, def } = plain._zod;
  // The assertions are needed because zod's types do not link `constr` and `def` to the type `S`.
  const Subclass = subclasses.get(constr as Class) ?? subclassOf(constr as Class);
  // `coerce: true` makes `z.compile` call polyenum's parse function. Without it, `z.compile` would
  // generate a standard check for the base class, which does not cast.
  return new Subclass({ ...def, ...changes, coerce: true, adapt }) as S;
}
