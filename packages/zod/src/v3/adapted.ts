import type { ZodType, ZodTypeDef } from "zod/v3";

/** What zod calls to parse a value, alone or inside another schema. */
export type Parse = ZodType["_parse"];

/** Changes a new schema. It is called again for each copy that keeps the class. */
type Adapt = (schema: ZodType) => void;

// `.describe()` and tools copy a schema by giving its class a definition, so ours stands in that.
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
  // Some tools tell schemas apart by the name of their class.
  Object.defineProperty(Subclass, "name", { value: Base.name });
  subclasses.set(Base, Subclass);
  return Subclass;
}

/** One of zod's schemas, with the same class and children for tools to read, changed by `adapt`. */
export function adapted(plain: ZodType, adapt: Adapt): ZodType {
  // TypeScript knows a `constructor` only as some function.
  const Base = plain.constructor as Class;
  const Subclass = subclasses.get(Base) ?? subclassOf(Base);
  return new Subclass({ ...plain._def, adapt });
}

/** One of zod's schemas with our parse. */
export const withParse = (plain: ZodType, parse: Parse): ZodType =>
  adapted(plain, (schema) => {
    schema._parse = parse;
  });
