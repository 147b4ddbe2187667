// Ajv and the serializer follow references themselves. The plugin follows them only to find our schemas.
import type { JsonSchema } from "@polyenum/core";
import { isObject, once, valueAt } from "@polyenum/core/adapter";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { codecOf, hooksOf } from "../shared/schema-node.ts";
import { childrenOf } from "../shared/schema-tree.ts";
import { cached } from "./cached.ts";
import type { Side } from "./types.ts";

/** Gives the shared schemas that a route can refer to, as `addSchema` was given them. */
export type Shared = () => readonly JsonSchema[];

/** What one schema of a route refers to. */
export interface References {
  targetOf(schema: JsonSchema): JsonSchema | undefined;
  /** Whether a schema, or any that it holds or refers to, passes a test. */
  leadsTo(schema: JsonSchema, test: (part: JsonSchema) => unknown): boolean;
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

/** Ajv resolves an address against the `$id` around it. The serializer looks it up as it is written. */
function addressOf(written: string, base: string, side: Side): string {
  const isAsWritten =
    (side === "reply" && !written.startsWith("#")) || !URL.canParse(written, base);
  if (!isAsWritten) return new URL(written, base).href.replace(/#$/, "");
  return (written.startsWith("#") ? base.split("#")[0] + written : written).replace(/#$/, "");
}

function indexOf(document: JsonSchema, side: Side): Index {
  const resolve = (written: string, base: string): string => addressOf(written, base, side);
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
  return index;
}

const indexers: Record<Side, (document: JsonSchema) => Index> = {
  request: /* @__PURE__ */ cached((document) => indexOf(document, "request")),
  reply: /* @__PURE__ */ cached((document) => indexOf(document, "reply")),
};

export function referencesOf(root: JsonSchema, shared: Shared, side: Side): References {
  // Most schemas have no reference, and need no index.
  const documents = once(() => [root, ...shared()].map(indexers[side]));
  const find = (address: string): JsonSchema | undefined =>
    documents()
      .find(({ byAddress }) => byAddress.has(address))
      ?.byAddress.get(address);

  function targetOf(schema: JsonSchema): JsonSchema | undefined {
    if (schema.$ref === undefined) return undefined;
    const address = documents()
      .find((one) => one.references.has(schema))
      ?.references.get(schema);
    const [document = "", pointer = ""] = address?.split("#") ?? [];
    const target = pointer.startsWith("/")
      ? valueAt(find(document), pathOf(decodeURIComponent(pointer)))
      : find(address ?? "");
    if (isObject(target)) return target;
    // The user's own serializer may resolve a relative address, as Ajv does.
    return side === "reply" ? referencesOf(root, shared, "request").targetOf(schema) : undefined;
  }

  function leadsTo(
    schema: JsonSchema,
    test: (part: JsonSchema) => unknown,
    seen = new Set(),
  ): boolean {
    if (seen.has(schema)) return false;
    seen.add(schema);
    const target = targetOf(schema);
    if (test(schema) || (target && leadsTo(target, test, seen))) return true;
    return childrenOf(schema).some((child) => leadsTo(child, test, seen));
  }

  const hasWork = (part: JsonSchema): unknown =>
    hooksOf(part) || codecOf(part) || hasLostHooks(part);
  return { targetOf, leadsTo, isActive: (schema) => leadsTo(schema, hasWork) };
}
