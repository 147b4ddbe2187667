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

/** A `JsonContext` that also lets a rule hand a schema back to zod's exporter. */
export interface ZodJsonContext extends JsonContext {
  readonly zod?: readonly [ToJSONSchemaContext, ProcessParams];
}

/** What we change in one of zod's schemas. */
export interface Behaviour {
  readonly parse: Parse;
  jsonSchema(context: ZodJsonContext): object | undefined;
  /** What an exporter without a hook is shown, where `jsonSchema` would need its help. */
  readonly standIn?: (io: JsonContext["io"]) => $ZodType;
  /** What tools see in `.out`, where that is not the schema itself. */
  readonly outputs?: $ZodType;
  /** A last change to the schema, once it has all of the above. */
  readonly finish?: (() => void) | undefined;
  /** Whether `parse` tells zod of its result in advance, as zod's containers do to close a cycle. */
  readonly closesCycles?: boolean;
}

/** Called for a schema and for each copy of it. Without an answer, the copy stays zod's own. */
export type Adapt<S extends $ZodType> = (schema: S) => Behaviour | undefined;

// Tools copy a schema by giving its class a changed definition, so all that is ours stands there.
interface Def extends $ZodTypeDef {
  readonly coerce?: boolean;
  /** Whether this is the `.in` or `.out` of another schema. It then has neither itself. */
  readonly isSide?: boolean;
  adapt?(schema: $ZodType): Behaviour | undefined;
}
type Class = $constructor<$ZodType, Def>;

const subclasses = /* @__PURE__ */ new WeakMap<Class, Class>();

/** A schema that accepts what a behaviour does in one direction, and returns it unchanged. */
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

/** What `z.invertCodec` and users read from a codec. Hidden, so that a copy makes its own. */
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
  // zod's last steps would wrap the parse for cycles. The one that we need is to run a schema
  // without checks by its parse alone.
  internals.deferred = [];
  internals.run ??= behaviour.parse;
}

function subclassOf(Base: Class): Class {
  // It has the name of its base, because some tools tell schemas apart by that.
  const Subclass: Class = $constructor(Base.name, (schema, def) => {
    schema._zod.traits.delete(Base.name);
    Base.init(schema, def);
    const behaviour = def.adapt?.(schema);
    if (!behaviour) return;
    takeOver(schema, behaviour);
    behaviour.finish?.();
    if (!def.isSide) addCodecParts(schema, behaviour);
  });
  // On the prototype, as a getter on each schema would slow every parse.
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

/** One of zod's schemas, with the same class and children for tools to read, and with our parse. */
export function adapted<S extends $ZodType>(plain: S, adapt: Adapt<S>, changes?: Partial<Def>): S {
  const { constr, def } = plain._zod;
  // zod types a schema's class and definition loosely, so neither can be tied to `S`.
  const Subclass = subclasses.get(constr as Class) ?? subclassOf(constr as Class);
  // `coerce` makes `z.compile` call our parse. It would otherwise write its own, which cannot cast.
  return new Subclass({ ...def, ...changes, coerce: true, adapt }) as S;
}
