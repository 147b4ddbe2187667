// A map of where our schemas and transforms stand in a request or a reply. It is made once a route,
// and `walk.ts` follows it through each value, so that no schema is read while serving.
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

/** A value at which the plugin has work, or inside which it has. */
export interface Place {
  /** Its path, for messages. */
  readonly path: string;
  readonly alternatives: readonly Alternative[];
  /** Our schemas that may cast it. */
  readonly casters: readonly Hooks[];
  /** The alternatives without one. What they may take is not cast. */
  readonly rivals: readonly Alternative[];
  /** The alternatives without a transform. What they may take is not transformed. */
  readonly untransformed: readonly Alternative[];
  /** The schemas that transform it, outermost first. */
  readonly transforms: readonly JsonSchema[];
  fields?: Fields | Tagged;
  /** The places in an array. The last stands for all further items. */
  items?: readonly (Place | undefined)[];
}

/** The places in an object. */
export interface Fields {
  /** Every declared key, also those that have no place. */
  readonly keys: readonly string[];
  readonly declared: readonly (readonly [key: string, place: Place])[];
  /** For undeclared keys. The first pattern that matches counts. */
  readonly others: readonly (readonly [pattern: RegExp, place: Place | undefined])[];
}

/** The places in an object whose alternatives a tag tells apart. */
export interface Tagged {
  readonly key: string;
  readonly tag: Place | undefined;
  /** By the tag's output, as text, since a query has only text. */
  readonly variants: ReadonlyMap<string, Fields | Tagged>;
  readonly otherwise: Fields | Tagged;
}

/** The schemas of an alternative that transform a value: the user's, `recordOf` and `unionOf`. */
export function transformsIn(alternative: Alternative): JsonSchema[] {
  const found = alternative.filter((schema) => {
    const hooks = hooksOf(schema);
    return hasUserCodec(schema) || (hooks && !isCast(hooks));
  });
  // The parts of an intersection may hold copies of one transform.
  return [...new Map(found.map((one) => [codecOf(one)?.decode ?? hooksOf(one), one])).values()];
}

const keysIn = (schemas: readonly JsonSchema[], keyword: string): string[] => [
  ...new Set(
    schemas.flatMap((part) =>
      hooksOf(part) ? [] : namedSchemas(part[keyword]).map(([key]) => key),
    ),
  ),
];

/** Every place under a schema. The first is that of the whole value, unless there is none. */
export function placesOf(root: JsonSchema, references: References): Place[] {
  const places = new Map<string, Place>();
  const ids = new Map<JsonSchema, number>();
  const idOf = (schema: JsonSchema): number | undefined =>
    ids.get(schema) ?? ids.set(schema, ids.size).get(schema);

  /** `described` has the schemas that each alternative of the container gives this value. */
  function placeOf(described: readonly JsonSchema[][], path: string): Place | undefined {
    if (!described.flat().some(references.isActive)) return undefined;
    // Equal places are one, so a recursion ends.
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

  /** What an alternative allows under a key, if it requires the key and lists that. */
  function tagsOf(object: Alternative, key: string): string[] | undefined {
    if (!object.some(({ required }) => Array.isArray(required) && required.includes(key))) return;
    const lists = alternativesOf(atKey(object, key), references).map((one) =>
      one.map(literalsOf).find(Boolean),
    );
    return lists.includes(undefined) ? undefined : lists.flat().map(String);
  }

  /** `decided` are the tags that have been looked at. */
  function objectOf(objects: Alternative[], path: string, decided: string[]): Fields | Tagged {
    const keys = objects.length > 1 ? keysIn(objects.flat(), "properties") : [];
    const [best] = keys
      .filter((key) => !decided.includes(key))
      .map((key) => ({ key, tags: objects.map((one) => tagsOf(one, key)) }))
      .filter(({ tags }) => new Set(tags.filter(Boolean).map(String)).size > 1)
      // A real tag has one value a variant, and an enum beside it has more.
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
    // Ajv will refuse any other tag. What all variants share is still cast, so that the tag gets the blame.
    const common = objects[0]?.filter((schema) => objects.every((one) => one.includes(schema)));
    const shared = fieldsOf([common ?? []], path);
    const others = shared.declared.filter(([own]) => own !== key);
    const declared = tag ? [[key, tag] as const, ...others] : others;
    return { key, tag, variants, otherwise: { ...shared, keys, declared } };
  }

  placeOf([[root]], "");
  return [...places.values()];
}
