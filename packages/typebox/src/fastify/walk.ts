// Walks through a request or a reply, and visits only the positions where there is something to
// cast or transform (see `Place`). Undeclared keys are not read, unless a schema describes them, as
// `additionalProperties` can.
import { isObject } from "@polyenum/core/adapter";
import { isPlain } from "../shared/values.ts";
import type { Fields, Place, Tagged } from "./places.ts";

/** The keys that lead from the root to a value. A walk reuses one array, so copy it to keep it. */
export type Path = (string | number)[];

type Visit = (value: unknown, place: Place, path: Path) => unknown;

/** What a walk through a request or a reply does with each value that it visits. */
export interface Pass {
  /** Returns the replacement for a value, before the value's contents are visited. */
  readonly enter?: Visit;
  /** Returns the replacement for a value, after the value's contents have been visited. */
  readonly leave?: Visit;
  /**
   * Casts the property that tells a union's branches apart, such as `type`, so that the walk can
   * choose the branch. Only a walk over input that has not been cast yet needs this.
   */
  readonly readTag?: (tag: unknown, place: Place) => unknown;
  /**
   * Whether objects and arrays may be changed in place, as Ajv does with a request. Otherwise the
   * walk changes copies.
   */
  readonly inPlace?: boolean;
}

type Container = Record<string | number, unknown>;

/**
 * Returns a shallow copy of an object. For a class instance, `keys` (the keys that the schema
 * declares) are copied too. They may be getters on the prototype, which a spread would miss.
 */
function copyOf(object: Container, keys: readonly string[]): Container {
  const copy = { ...object };
  if (isPlain(object)) return copy;
  for (const key of keys) if (key in object && !(key in Object.prototype)) copy[key] = object[key];
  return copy;
}

/**
 * Creates a function that walks through a value, calls `enter` and `leave` wherever there is
 * something to cast or transform, and returns the changed value.
 */
export function walker({ enter, leave, readTag, inPlace }: Pass): Visit {
  const mustCopy = (container: object): boolean => !inPlace || Object.isFrozen(container);

  function visitAt(value: unknown, place: Place | undefined, path: Path, key: Path[0]): unknown {
    if (!place || value === undefined) return value;
    path.push(key);
    const result = visit(value, place, path);
    path.pop();
    return result;
  }

  function variantOf(object: Container, fields: Fields | Tagged): Fields {
    if (!("variants" in fields)) return fields;
    const sent = object[fields.key];
    const tag = readTag && fields.tag ? readTag(sent, fields.tag) : sent;
    const variant = typeof tag === "object" && tag ? undefined : fields.variants.get(String(tag));
    return variantOf(object, variant ?? fields.otherwise);
  }

  function visitObject(object: Container, fields: Fields, path: Path): Container {
    const { keys, declared, others } = fields;
    const undeclared = (others.length > 0 ? Object.keys(object) : [])
      .filter((key) => !keys.includes(key))
      .map((key) => [key, others.find(([pattern]) => pattern.test(key))?.[1]] as const);
    let output = object;
    for (const [key, place] of undeclared.length > 0 ? [...declared, ...undeclared] : declared) {
      const value =
        key in Object.prototype && !Object.hasOwn(object, key) ? undefined : object[key];
      const result = visitAt(value, place, path, key);
      if (result === value) continue;
      if (output === object && mustCopy(object)) output = copyOf(object, keys);
      if (result === undefined) delete output[key];
      else output[key] = result;
    }
    return output;
  }

  function visitArray(array: unknown[], items: NonNullable<Place["items"]>, path: Path): unknown[] {
    let output = array;
    array.forEach((item, index) => {
      const result = visitAt(item, items[Math.min(index, items.length - 1)], path, index);
      if (result === item) return;
      if (output === array && mustCopy(array)) output = [...array];
      output[index] = result;
    });
    return output;
  }

  function visit(given: unknown, place: Place, path: Path): unknown {
    const { fields, items } = place;
    let value = enter ? enter(given, place, path) : given;
    if (Array.isArray(value)) {
      if (items?.some(Boolean)) value = visitArray(value, items, path);
    } else if (fields && isObject(value)) {
      value = visitObject(value, variantOf(value, fields), path);
    }
    return leave ? leave(value, place, path) : value;
  }

  return visit;
}
