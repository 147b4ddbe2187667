// Works out which schemas may describe one value, when `anyOf`, `oneOf` and `if` offer a choice.
// Each possible choice is an `Alternative`. This code only narrows down which schemas could apply,
// and leaves validation to Ajv. `hooksOf` returns the functions of a polyenum schema, and undefined
// for any other schema.
import type { JsonSchema } from "@polyenum/core";
import type { Rule } from "@polyenum/core/adapter";
import type { Hooks } from "../shared/hooks.ts";
import { hooksOf } from "../shared/schema-node.ts";
import { namedSchemas, schemasIn } from "../shared/schema-tree.ts";
import { isContainer } from "../shared/values.ts";
import type { References } from "./references.ts";

/**
 * The schemas that all apply to a value once a branch is chosen in each union and `if`. For
 * example, `allOf: [A, { anyOf: [B, C] }]` has two alternatives: A with B, and A with C.
 */
export type Alternative = readonly JsonSchema[];

const NULL: JsonSchema = { type: "null" };
const ANY: JsonSchema = {};

/** Returns every way to pick one entry from each list, with the picked entries joined together. */
const combined = (choices: readonly Alternative[][]): Alternative[] =>
  choices.reduce((all, next) => all.flatMap((one) => next.map((more) => [...one, ...more])), [[]]);

/**
 * Returns every combination of union and `if` branches for a value that must match all of
 * `schemas`. `outer` lists the schemas that are already being expanded, so that a circular
 * reference ends.
 */
export function alternativesOf(
  schemas: readonly JsonSchema[],
  references: References,
  outer: readonly JsonSchema[] = [],
): Alternative[] {
  function alternativesOfOne(schema: JsonSchema): Alternative[] {
    const all = (...parts: unknown[]): Alternative[] =>
      alternativesOf(parts.flatMap(schemasIn), references, [...outer, schema]);
    const choices: Alternative[][] = [[[schema]]];
    if (!hooksOf(schema)) {
      choices.push(all(references.targetOf(schema), schema.allOf));
      for (const branches of [schema.anyOf, schema.oneOf].filter(Boolean)) {
        choices.push(schemasIn(branches).flatMap((branch) => all(branch)));
      }
      if (schema.if) choices.push([...all(schema.if, schema.then), ...all(schema.else)]);
      // A schema under `not` or `dependencies` describes only some inputs. If it holds a polyenum
      // schema or a transform, list one combination with that schema and one without it.
      const dependent = namedSchemas(schema.dependencies).map(([, part]) => part);
      for (const part of schemasIn([schema.not, ...dependent]).filter(references.isActive)) {
        choices.push([...all(part), []]);
      }
    }
    return [...combined(choices), ...(schema.nullable === true ? [[NULL]] : [])];
  }
  return combined(schemas.filter((schema) => !outer.includes(schema)).map(alternativesOfOne));
}

/**
 * Checks whether a schema says nothing about a value's type, declared properties or items. That is
 * never true of a polyenum schema.
 */
const isOpen = (schema: JsonSchema): boolean =>
  !hooksOf(schema) && !schema.type && !schema.properties && !schema.items;

/**
 * Returns the schemas that describe the value under one key of an object. `matches` says whether a
 * pattern of `patternProperties` applies to that key. `key` is undefined for a key that
 * `properties` does not declare.
 */
export function underKey(
  alternative: Alternative,
  key: string | undefined,
  matches: (pattern: string) => boolean,
): JsonSchema[] {
  if (alternative.every(isOpen) && !alternative.some((part) => part.patternProperties)) {
    return schemasIn(alternative.map((part) => part.additionalProperties)).concat(ANY);
  }
  return alternative.flatMap((schema) => {
    const hooks = hooksOf(schema);
    if (hooks) return schemasIn(hooks.record?.values);
    const own = [
      ...namedSchemas(schema.properties).filter(([name]) => name === key),
      ...namedSchemas(schema.patternProperties).filter(([pattern]) => matches(pattern)),
    ].map(([, part]) => part);
    const { additionalProperties } = schema;
    return schemasIn(
      own.length > 0 ? own : additionalProperties === true ? ANY : additionalProperties,
    );
  });
}

/** Returns the schemas that describe the item at one index of an array. */
export function atIndex(alternative: Alternative, index: number): JsonSchema[] {
  if (alternative.every(isOpen)) return [ANY];
  return alternative.flatMap((schema) => {
    if (hooksOf(schema)) return [];
    const { items, additionalItems, contains } = schema;
    const item = Array.isArray(items) ? (items[index] ?? additionalItems) : items;
    return schemasIn([item, contains && { anyOf: [contains, ANY] }]);
  });
}

/**
 * Checks whether a polyenum schema casts its whole input before Ajv runs, as `enumOf` and `listOf`
 * do. `recordOf` and `unionOf` decode their input after Ajv instead.
 */
export const isCast = (hooks: Hooks | undefined): hooks is Hooks => !!hooks?.members;

/**
 * Returns the rule that decodes a value after Ajv has validated it: the rule for the keys of a
 * `recordOf`, or the rule of a `unionOf`. Returns undefined for any other schema.
 */
export const containerRuleOf = (hooks: Hooks | undefined): Rule | undefined =>
  hooks?.members ? undefined : (hooks?.record?.keys ?? hooks?.rule);

/** Returns the functions of the first schema in a list that casts, such as an `enumOf`. */
export const casterIn = (alternative: Alternative): Hooks | undefined =>
  alternative.map(hooksOf).find(isCast);

/**
 * Returns the fixed list of literals that a schema allows, or undefined if there is no such list.
 * For an `enumOf`, the list holds what the schema returns (usually names), not every spelling.
 */
export function literalsOf(schema: JsonSchema): readonly unknown[] | undefined {
  const hooks = hooksOf(schema);
  if (hooks) return hooks.rule ? undefined : hooks.members?.outputs;
  if (schema.type === "null") return [null];
  // An object under `const` may be Ajv's `$data` reference to another field, and not a literal.
  if ("const" in schema && !isContainer(schema.const)) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

function hasType(value: unknown, type: unknown): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (Array.isArray(value) ? "array" : value === null ? "null" : typeof value);
}

/**
 * Checks whether a value might fit all of the given schemas without being cast or coerced. Only
 * types and literal values are compared, so Ajv may still refuse the value.
 */
export const mayTake = (alternative: Alternative, value: unknown): boolean =>
  alternative.every((schema) => {
    const literals = literalsOf(schema);
    if (literals) return literals.includes(value);
    if (hooksOf(schema) || schema.type === undefined) return true;
    return [schema.type].flat().some((type) => hasType(value, type));
  });

/**
 * Checks whether a value might fit all the schemas in at least one of the lists. Only types and
 * literal values are compared.
 */
export const anyMayTake = (alternatives: readonly Alternative[], value: unknown): boolean =>
  alternatives.some((alternative) => mayTake(alternative, value));
