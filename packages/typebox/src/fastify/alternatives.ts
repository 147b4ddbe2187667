// What may describe one value. Nothing here gives a verdict, which is Ajv's: it only tells which of our
// schemas could be meant.
import type { JsonSchema } from "@polyenum/core";
import type { Rule } from "@polyenum/core/adapter";
import type { Hooks } from "../shared/hooks.ts";
import { hooksOf } from "../shared/schema-node.ts";
import { namedSchemas, schemasIn } from "../shared/schema-tree.ts";
import { isContainer } from "../shared/values.ts";
import type { References } from "./references.ts";

/** Schemas that describe a value together: one way through its unions and conditions. */
export type Alternative = readonly JsonSchema[];

const NULL: JsonSchema = { type: "null" };
const ANY: JsonSchema = {};

/** Each way to choose one alternative from every list. */
const combined = (choices: readonly Alternative[][]): Alternative[] =>
  choices.reduce((all, next) => all.flatMap((one) => next.map((more) => [...one, ...more])), [[]]);

/** The alternatives of a value that all these schemas describe. */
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
      // These hold for some values only.
      const dependent = namedSchemas(schema.dependencies).map(([, part]) => part);
      for (const part of schemasIn([schema.not, ...dependent]).filter(references.isActive)) {
        choices.push([...all(part), []]);
      }
    }
    return [...combined(choices), ...(schema.nullable === true ? [[NULL]] : [])];
  }
  return combined(schemas.filter((schema) => !outer.includes(schema)).map(alternativesOfOne));
}

/** Whether a schema says nothing, not even by its type, of what a container holds. */
const isOpen = (schema: JsonSchema): boolean =>
  !hooksOf(schema) && !schema.type && !schema.properties && !schema.items;

/** The schemas under one key of an object. `matches` tells which patterns that key has. */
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

/** The schemas at one index of an array. */
export function atIndex(alternative: Alternative, index: number): JsonSchema[] {
  if (alternative.every(isOpen)) return [ANY];
  return alternative.flatMap((schema) => {
    if (hooksOf(schema)) return [];
    const { items, additionalItems, contains } = schema;
    const item = Array.isArray(items) ? (items[index] ?? additionalItems) : items;
    return schemasIn([item, contains && { anyOf: [contains, ANY] }]);
  });
}

/** Whether one of our schemas is read as a whole, before Ajv. A record and a union are read after it. */
export const isCast = (hooks: Hooks | undefined): hooks is Hooks => !!hooks?.members;

/** The rule for a record's keys or for a union, which runs after Ajv. */
export const containerRuleOf = (hooks: Hooks | undefined): Rule | undefined =>
  hooks?.members ? undefined : (hooks?.record?.keys ?? hooks?.rule);

/** The schema of ours that casts a value of this alternative, if there is one. */
export const casterIn = (alternative: Alternative): Hooks | undefined =>
  alternative.map(hooksOf).find(isCast);

/** The few values that a schema allows, if it lists them. */
export function literalsOf(schema: JsonSchema): readonly unknown[] | undefined {
  const hooks = hooksOf(schema);
  if (hooks) return hooks.rule ? undefined : hooks.members?.outputs;
  if (schema.type === "null") return [null];
  // An object would be a `$data` reference.
  if ("const" in schema && !isContainer(schema.const)) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

function hasType(value: unknown, type: unknown): boolean {
  if (type === "integer") return Number.isInteger(value);
  return type === (Array.isArray(value) ? "array" : value === null ? "null" : typeof value);
}

/** Whether an alternative might take a value as it is, going by types and literals alone. */
export const mayTake = (alternative: Alternative, value: unknown): boolean =>
  alternative.every((schema) => {
    const literals = literalsOf(schema);
    if (literals) return literals.includes(value);
    if (hooksOf(schema) || schema.type === undefined) return true;
    return [schema.type].flat().some((type) => hasType(value, type));
  });

/** Whether any of them might. */
export const anyMayTake = (alternatives: readonly Alternative[], value: unknown): boolean =>
  alternatives.some((alternative) => mayTake(alternative, value));
