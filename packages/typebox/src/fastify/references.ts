// Resolves `$ref`. Ajv and the serializer follow references themselves, so the plugin follows them
// only to find polyenum schemas and transforms. An "address" is the URI in an `$id` or a `$ref`.
import type { JsonSchema } from "@polyenum/core";
import { isObject, once, valueAt } from "@polyenum/core/adapter";
import { hasLostHooks } from "../shared/lost-hooks.ts";
import { pathOf } from "../shared/pointer.ts";
import { codecOf, hooksOf } from "../shared/schema-node.ts";
import { childrenOf } from "../shared/schema-tree.ts";
import { cached } from "./cached.ts";
import type { Side } from "./types.ts";

/** Returns the shared schemas that a route can refer to, as the user passed them to `addSchema`. */
export type Shared = () => readonly JsonSchema[];

/** The functions that follow the `$ref`s in one schema of a route. */
export interface References {
  /** Returns the schema that `schema.$ref` points to, or undefined if there is none. */
  targetOf(schema: JsonSchema): JsonSchema | undefined;
  /** Checks whether `test` passes for a schema, or for any schema that it contains or refers to. */
  leadsTo(schema: JsonSchema, test: (part: JsonSchema) => unknown): boolean;
  /** Checks whether a schema is, contains or refers to a polyenum schema or a transform. */
  isActive(schema: JsonSchema): boolean;
}

/**
 * The lookup tables for one top-level schema. `byAddress` finds a schema inside it by URI, and
 * `references` holds the URI that each `$ref` inside it resolves to.
 */
interface Index {
  readonly byAddress: Map<string, JsonSchema>;
  readonly references: Map<JsonSchema, string>;
}

// Node has a global `URL`, but this package is built without Node's types, so it is declared here.
declare const URL: {
  new (address: string, base: string): { readonly href: string };
  canParse(address: string, base: string): boolean;
};

// A relative `$id` or `$ref` needs a base URL to be resolved against. Any valid URL would do.
const BASE = "polyenum://schemas/";

/**
 * Returns the URI under which to look up `written`, the text of an `$id` or a `$ref`. For a
 * request, it is resolved against `base`, the enclosing `$id`, as Ajv does. For a reply, it is
 * resolved only if it starts with "#", because that is what Fastify's serializer does.
 */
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
  // The index is built on first use, because most schemas have no `$ref` and never need it.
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
    // The target was not found. For a reply, also try resolving the `$ref` as Ajv does, because a
    // user's own serializer may work that way.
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
