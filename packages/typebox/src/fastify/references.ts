import type { JsonSchema } from "@polyenum/core";
import { valueAt } from "@polyenum/core/adapter";
import { childrenOf, holds, isFields, isForPlugin, isReference } from "../shared/nodes.ts";
import { keysOf } from "../shared/pointer.ts";

/** The references of one schema of a route. */
export interface References {
  /** What a schema refers to, unless that is left to Fastify. */
  targetOf(schema: JsonSchema): JsonSchema | undefined;
  /** Whether a schema holds a transform or one of ours, also behind a reference. */
  transforms(schema: JsonSchema): boolean;
  /** Whether the plugin must read a schema: it transforms, or cannot be compiled on its own. */
  isWalked(schema: JsonSchema): boolean;
}

type Find = (id: string) => JsonSchema | undefined;

/** The part of a document that has this anchor. */
function anchored(schema: JsonSchema, anchor: string): JsonSchema | undefined {
  if (schema.$id === `#${anchor}` || schema.$anchor === anchor) return schema;
  return childrenOf(schema)
    .map((child) => anchored(child, anchor))
    .find(Boolean);
}

export function referencesOf(root: JsonSchema, shared: Find): References {
  const identified = new Map<unknown, JsonSchema>();
  const targets = new Map<JsonSchema, JsonSchema | undefined>();

  /** Finds the targets in one document. Of two schemas with one `$id`, the nearer wins. */
  function read(schema: JsonSchema, document: JsonSchema, outer: Find): void {
    const { $id, $defs, $ref } = schema;
    const find: Find = (id) => (id === $id ? schema : (Object($defs)[id] ?? outer(id)));
    const base = $id === undefined ? document : schema;
    if (typeof $ref === "string" && !targets.has(schema)) {
      const [id = "", pointer = ""] = $ref.split("#");
      const isShared = id !== "" && !find(id) && !identified.has(id);
      const holder = id === "" ? base : (find(id) ?? identified.get(id) ?? shared(id));
      const isAnchor = pointer !== "" && !pointer.startsWith("/");
      const target = isAnchor
        ? holder && anchored(holder, pointer)
        : valueAt(holder, keysOf(pointer));
      targets.set(schema, isFields(target) ? target : undefined);
      if (holder && isShared) readDocument(holder);
      if (holder && isFields(target) && pointer !== "") read(target, holder, find);
    }
    for (const child of childrenOf(schema)) read(child, base, find);
  }

  function readDocument(document: JsonSchema): void {
    holds(document, (part) => {
      if (part.$id !== undefined) identified.set(part.$id, part);
    });
    read(document, document, () => undefined);
  }

  function transforms(schema: JsonSchema, seen = new Set<JsonSchema>()): boolean {
    if (seen.has(schema)) return false;
    seen.add(schema);
    return holds(schema, (part) => {
      const target = targets.get(part);
      return isForPlugin(part) || (target && transforms(target, seen));
    });
  }

  readDocument(root);
  // Fastify follows a reference to a shared schema by itself, which will do if that casts nothing.
  for (const [reference, target] of targets) {
    const [id = ""] = String(reference.$ref).split("#");
    if (target && shared(id) && !transforms(target)) targets.delete(reference);
  }
  return {
    targetOf: (schema) => targets.get(schema),
    transforms: (schema) => transforms(schema),
    isWalked: (schema) =>
      holds(schema, (part) => isForPlugin(part) || (isReference(part) && targets.get(part))),
  };
}
