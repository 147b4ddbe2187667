// Visits the values of a request or a reply that have a place. It reads no undeclared key, unless a
// schema describes those.
import { isObject } from "@polyenum/core/adapter";
import { isPlain } from "../shared/values.ts";
import type { Fields, Place, Tagged } from "./places.ts";

/** The keys that lead to a value. The walk changes it as it goes. */
export type Path = (string | number)[];

type Visit = (value: unknown, place: Place, path: Path) => unknown;

/** One walk's work. */
export interface Pass {
  /** Changes a value before its contents are visited. */
  readonly enter?: Visit;
  /** Changes it afterwards. */
  readonly leave?: Visit;
  /** The output that a tag stands for, where tags are not outputs yet. */
  readonly readTag?: (tag: unknown, place: Place) => unknown;
  /** Whether containers may be changed, as Ajv changes a request. Otherwise they are copied. */
  readonly inPlace?: boolean;
}

type Container = Record<string | number, unknown>;

/** An object's own keys, and those that are declared, which an instance may have as getters. */
function copyOf(object: Container, keys: readonly string[]): Container {
  const copy = { ...object };
  if (isPlain(object)) return copy;
  for (const key of keys) if (key in object && !(key in Object.prototype)) copy[key] = object[key];
  return copy;
}

/** The function that makes one pass over a value. */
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
