// Creates "adapted" schemas. An adapted schema has the class and nested schemas of an ordinary zod
// 3 schema, so tools can inspect it, but polyenum changes how it parses.

import type { ZodType, ZodTypeDef } from "zod/v3";

/** The method that zod calls to parse a value, both at the top level and in a nested schema. */
export type Parse = ZodType["_parse"];

/** A function that modifies a new schema. It runs again for each copy made with the same class. */
type Adapt = (schema: ZodType) => void;

// `.describe()` and other tools copy a schema by calling its constructor with a definition. `adapt`
// is therefore stored in the definition, so that copies keep it.
interface Def extends ZodTypeDef {
  readonly adapt?: Adapt;
}
type Class = new (def: Def) => ZodType & { _parse: Parse };

const subclasses = /* @__PURE__ */ new WeakMap<Class, Class>();

function subclassOf(Base: Class): Class {
  class Subclass extends Base {
    constructor(def: Def) {
      super(def);
      def.adapt?.(this);
    }
  }
  // The subclass takes the name of its base class, because some tools identify schemas by name.
  Object.defineProperty(Subclass, "name", { value: Base.name });
  subclasses.set(Base, Subclass);
  return Subclass;
}

/**
 * Returns a copy of `plain` that `adapt` has modified. The copy is an instance of the same zod
 * class and has the same nested schemas, so tools can still inspect it.
 */
export function adapted(plain: ZodType, adapt: Adapt): ZodType {
  // The assertion is needed because TypeScript types every `constructor` as `Function`.
  const Base = plain.constructor as Class;
  const Subclass = subclasses.get(Base) ?? subclassOf(Base);
  return new Subclass({ ...plain._def, adapt });
}

/** Returns a copy of `plain` that parses its input with `parse`. */
export const withParse = (plain: ZodType, parse: Parse): ZodType =>
  adapted(plain, (schema) => {
    schema._parse = parse;
  });
