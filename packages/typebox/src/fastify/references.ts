// Ajv and the serializer follow references themselves. The plugin follows them only to find our schemas.
import type { JsonSchema } from "@polyenum/core";
import { isObject, valueAt } from "@polyenum/core/adapter";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { codecOf, hooksOf } from "../shared/schema-node.ts";
import { childrenOf } from "../shared/schema-tree.ts";

/** What one schema of a route refers to. */
export interface References {
  targetOf(schema: JsonSchema): JsonSchema | undefined;
  /** Whether the plugin has work in a schema: it leads to one of ours, or to a transform. */
  isActive(schema: JsonSchema): boolean;
}

/** A document's schemas by their addresses, and the address that each of its references means. */
interface Index {
  readonly byAddress: Map<string, JsonSchema>;
  readonly references: Map<JsonSchema, string>;
}

// Node has it, and this package is built without Node's types.
declare const URL: {
  new (address: string, base: string): { readonly href: string };
  canParse(address: string, base: string): boolean;
};

// Any address will do that relative ones can be resolved against.
const BASE = "polyenum://schemas/";

const resolve = (address: string, base: string): string =>
  (URL.canParse(address, base) ? new URL(address, base).href : address).replace(/#$/, "");

const indexes = /* @__PURE__ */ new WeakMap<JsonSchema, Index>();

function indexOf(document: JsonSchema): Index {
  const known = indexes.get(document);
  if (known) return known;
  const index: Index = { byAddress: new Map([[BASE, document]]), references: new Map() };
  function read(schema: JsonSchema, outer: string): void {
    const { $id, $anchor, $ref } = schema;
    const base = typeof $id === "string" ? resolve($id, outer) : outer;
    if (typeof $id === "string") index.byAddress.set(base, schema);
    if (typeof $anchor === "string") index.byAddress.set(resolve(`#${$anchor}`, base), schema);
    if (typeof $ref === "string") index.references.set(schema, resolve($ref, base));
    for (const child of childrenOf(schema)) read(child, base);
  }
  read(document, BASE);
  indexes.set(document, index);
  return index;
}

/** `shared` are the schemas that `addSchema` was given. */
export function referencesOf(root: JsonSchema, shared: readonly JsonSchema[]): References {
  const documents = [root, ...shared].map(indexOf);
  const find = (address: string): JsonSchema | undefined =>
    documents.find(({ byAddress }) => byAddress.has(address))?.byAddress.get(address);

  function targetOf(schema: JsonSchema): JsonSchema | undefined {
    if (schema.$ref === undefined) return undefined;
    const address = documents.find((one) => one.references.has(schema))?.references.get(schema);
    const [document = "", pointer = ""] = address?.split("#") ?? [];
    const target = pointer.startsWith("/")
      ? valueAt(find(document), pathOf(decodeURIComponent(pointer)))
      : find(address ?? "");
    return isObject(target) ? target : undefined;
  }

  function isActive(schema: JsonSchema, seen: Set<JsonSchema>): boolean {
    if (seen.has(schema)) return false;
    seen.add(schema);
    if (hooksOf(schema) || codecOf(schema) || hasLostHooks(schema)) return true;
    const next = [targetOf(schema) ?? [], childrenOf(schema)].flat();
    return next.some((part) => isActive(part, seen));
  }

  return { targetOf, isActive: (schema) => isActive(schema, new Set()) };
}
