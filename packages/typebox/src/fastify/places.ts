// Works out where the polyenum schemas and the transforms apply in a request or a reply. The result
// is a tree of `Place` objects, one for each such position. The tree is built once for a route, and
// `walk.ts` follows it through each request or reply, so the schema is not searched again while
// serving.
//
// An "alternative" is one way to choose a branch in each `anyOf`, `oneOf` and `if` that describes a
// value. A "tag" is a required key whose value tells the branches of a union of objects apart.
import type { JsonSchema } from "@polyenum/core";
import type { Hooks } from "../shared/hooks.ts";
import { codecOf, hasUserCodec, hooksOf } from "../shared/schema-node.ts";
import { namedSchemas } from "../shared/schema-tree.ts";
import {
  type Alternative,
  alternativesOf,
  atIndex,
  casterIn,
  isCast,
  literalsOf,
  mayTake,
  underKey,
} from "./alternatives.ts";
import type { References } from "./references.ts";

/**
 * A position in a request or a reply, such as `/items/0/status`, where the plugin has to cast or
 * transform the value, or something inside the value.
 */
export interface Place {
  /**
   * The path that an error at startup shows, such as `/items/0/status`. Positions with the same
   * schemas share one `Place`, which has the path of the first such position.
   */
  readonly path: string;
  /**
   * The schemas that apply to the value, with one list for each choice of union or `if` branches.
   */
  readonly alternatives: readonly Alternative[];
  /** The functions, such as `decode`, of each polyenum schema that may cast the value. */
  readonly casters: readonly Hooks[];
  /**
   * The union or `if` branches that have no polyenum schema to cast the value, such as the `Null()`
   * in `Union([enumOf(E), Null()])`. A value that may fit one of these is not cast.
   */
  readonly rivals: readonly Alternative[];
  /**
   * The union or `if` branches that have no transform. A value that may fit one of these is not
   * transformed.
   */
  readonly untransformed: readonly Alternative[];
  /**
   * The schemas that transform the value, outermost first. Each is a `recordOf`, a `unionOf` or a
   * schema with a user's transform.
   */
  readonly transforms: readonly JsonSchema[];
  /** Where to cast or transform inside the value, if the value is an object. */
  fields?: Fields | Tagged;
  /**
   * Where to cast or transform inside the value, if the value is an array. A tuple has an entry for
   * each of its items. The last entry covers all remaining items, so an ordinary array has only
   * one.
   */
  items?: readonly (Place | undefined)[];
}

/** The positions inside an object where the plugin has something to cast or transform. */
export interface Fields {
  /** Every key that the schema declares, including those with nothing to cast or transform. */
  readonly keys: readonly string[];
  readonly declared: readonly (readonly [key: string, place: Place])[];
  /**
   * What to cast or transform under keys that `properties` does not list. Such a key uses the
   * `Place` of the first pattern that it matches.
   */
  readonly others: readonly (readonly [pattern: RegExp, place: Place | undefined])[];
}

/**
 * Where to cast or transform inside a union of objects that has a tag. A tag is a required key,
 * such as `type`, whose value says which branch applies. `variants` covers the known values of the
 * tag, and `otherwise` covers any other value.
 */
export interface Tagged {
  readonly key: string;
  readonly tag: Place | undefined;
  /**
   * The positions to visit in the object, for each decoded value that `key` may hold. The map's
   * keys are strings, because a query string sends the number 1 as "1".
   */
  readonly variants: ReadonlyMap<string, Fields | Tagged>;
  readonly otherwise: Fields | Tagged;
}

/**
 * Picks out the schemas that transform a value after Ajv has validated it. These are each
 * `recordOf`, each `unionOf`, and any schema to which the user added a transform.
 */
export function transformsIn(alternative: Alternative): JsonSchema[] {
  const found = alternative.filter((schema) => {
    const hooks = hooksOf(schema);
    return hasUserCodec(schema) || (hooks && !isCast(hooks));
  });
  // Several parts of an intersection may hold a copy of the same transform, which must run once.
  return [...new Map(found.map((one) => [codecOf(one)?.decode ?? hooksOf(one), one])).values()];
}

const keysIn = (schemas: readonly JsonSchema[], keyword: string): string[] => [
  ...new Set(
    schemas.flatMap((part) =>
      hooksOf(part) ? [] : namedSchemas(part[keyword]).map(([key]) => key),
    ),
  ),
];

/**
 * Returns every position under a schema where the plugin has something to cast or transform. The
 * first entry stands for the whole value. The list is empty if there is nothing to do.
 */
export function placesOf(root: JsonSchema, references: References): Place[] {
  const places = new Map<string, Place>();
  const ids = new Map<JsonSchema, number>();
  const idOf = (schema: JsonSchema): number | undefined =>
    ids.get(schema) ?? ids.set(schema, ids.size).get(schema);

  /**
   * Works out what to cast or transform in one value, or returns undefined if there is nothing.
   * `described` holds the value's schemas, with one list for each union or `if` branch that the
   * surrounding object or array may match.
   */
  function placeOf(described: readonly JsonSchema[][], path: string): Place | undefined {
    if (!described.flat().some(references.isActive)) return undefined;
    // Positions that have the same schemas share one `Place`. Otherwise a recursive schema would be
    // followed forever.
    const signatureOf = (schemas: JsonSchema[]): string => [...new Set(schemas.map(idOf))].join();
    const distinct = new Map(
      described.map((schemas) => [signatureOf(schemas), [...new Set(schemas)]]),
    );
    distinct.delete("");
    const signature = [...distinct.keys()].join(" ");
    const known = places.get(signature);
    if (known) return known;

    const alternatives = [...distinct.values()].flatMap((all) => alternativesOf(all, references));
    const place: Place = {
      path,
      alternatives,
      casters: [...new Set(alternatives.flatMap((one) => casterIn(one) ?? []))],
      rivals: alternatives.filter((one) => !casterIn(one)),
      untransformed: alternatives.filter((one) => transformsIn(one).length === 0),
      transforms: alternatives.map(transformsIn).find(({ length }) => length > 0) ?? [],
    };
    places.set(signature, place);
    const taking = (value: unknown): Alternative[] =>
      alternatives.filter((one) => mayTake(one, value));
    place.fields = objectOf(taking({}), path, []);
    place.items = itemsOf(taking([]), path);
    return place;
  }

  function itemsOf(arrays: readonly Alternative[], path: string): (Place | undefined)[] {
    const lengths = arrays.flat().map(({ items }) => (Array.isArray(items) ? items.length : 0));
    return Array.from({ length: Math.max(0, ...lengths) + 1 }, (_, index) =>
      placeOf(
        arrays.map((one) => atIndex(one, index)),
        `${path}/${index}`,
      ),
    );
  }

  const atKey = (object: Alternative, key: string): JsonSchema[] =>
    underKey(object, key, (pattern) => new RegExp(pattern, "u").test(key));

  function fieldsOf(objects: readonly Alternative[], path: string): Fields {
    const keys = keysIn(objects.flat(), "properties");
    const declared = keys.flatMap((key) => {
      const place = placeOf(
        objects.map((one) => atKey(one, key)),
        `${path}/${key}`,
      );
      return place ? [[key, place] as const] : [];
    });
    const others = [...keysIn(objects.flat(), "patternProperties"), ""].map((pattern) => {
      const described = objects.map((one) => underKey(one, undefined, (own) => own === pattern));
      return [new RegExp(pattern, "u"), placeOf(described, `${path}/*`)] as const;
    });
    return { keys, declared, others: others.some(([, place]) => place) ? others : [] };
  }

  /**
   * Returns, as strings, the values that one branch of a union allows under a key. Returns
   * undefined if the key cannot identify the branch, because it is optional or is not limited to
   * literals.
   */
  function tagsOf(object: Alternative, key: string): string[] | undefined {
    if (!object.some(({ required }) => Array.isArray(required) && required.includes(key))) return;
    const lists = alternativesOf(atKey(object, key), references).map((one) =>
      one.map(literalsOf).find(Boolean),
    );
    return lists.includes(undefined) ? undefined : lists.flat().map(String);
  }

  /**
   * Works out where to cast or transform inside an object that may match any of several branches of
   * a union. If a key tells the branches apart, the result is split by that key. `decided` lists
   * the keys that earlier calls have already split by.
   */
  function objectOf(objects: Alternative[], path: string, decided: string[]): Fields | Tagged {
    const keys = objects.length > 1 ? keysIn(objects.flat(), "properties") : [];
    const [best] = keys
      .filter((key) => !decided.includes(key))
      .map((key) => ({ key, tags: objects.map((one) => tagsOf(one, key)) }))
      .filter(({ tags }) => new Set(tags.filter(Boolean).map(String)).size > 1)
      // Prefer the key with the fewest possible values. A key such as `type` has one value for each
      // branch, while an ordinary enum field has several.
      .sort((a, b) => a.tags.flat().length - b.tags.flat().length);
    if (!best) return fieldsOf(objects, path);

    const { key, tags } = best;
    const tag = placeOf(
      objects.map((one) => atKey(one, key)),
      `${path}/${key}`,
    );
    const having = (text?: string): Alternative[] =>
      objects.filter((_, index) => tags[index]?.some((own) => own === text) ?? true);
    const variantOf = (text?: string): Fields | Tagged =>
      objectOf(having(text), path, [...decided, key]);
    const texts = new Set(tags.flatMap((own) => own ?? []));
    const variants = new Map([...texts].map((text) => [text, variantOf(text)]));
    if (having().length > 0) return { key, tag, variants, otherwise: variantOf() };
    // Every branch limits `key` to known values here, so Ajv will refuse an object with any other
    // value. The properties that all branches share are still cast in such an object, so that Ajv
    // reports `key` and not one of them.
    const common = objects[0]?.filter((schema) => objects.every((one) => one.includes(schema)));
    const shared = fieldsOf([common ?? []], path);
    const others = shared.declared.filter(([own]) => own !== key);
    const declared = tag ? [[key, tag] as const, ...others] : others;
    return { key, tag, variants, otherwise: { ...shared, keys, declared } };
  }

  placeOf([[root]], "");
  return [...places.values()];
}
