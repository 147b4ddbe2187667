// TypeBox 0.34 has an ESM build and a CJS build, and each has a separate registry of custom kinds.
// A program may import polyenum as ESM but validate with the CJS build of TypeBox, which would
// throw "Unknown type". This file finds the registries that are loaded, so that polyenum's kind can
// be added to each.

import { once } from "@polyenum/core/adapter";
import * as Type from "@sinclair/typebox";

type Registry = Pick<typeof Type.TypeRegistry, "Set">;

/** The parts of Node's `process` object that this file uses. Browsers have no `process`. */
interface Host {
  readonly execPath: string;
  getBuiltinModule?(id: "module"): {
    createRequire(from: string): { readonly cache: Record<string, { readonly exports: Registry }> };
  };
}

const REGISTRY = /@sinclair[\\/]typebox[\\/]build[\\/]cjs[\\/]type[\\/]registry[\\/]type\.js$/;

function loadedByRequire(): Registry[] {
  const host: Host | undefined = Reflect.get(globalThis, "process");
  // Without an `execPath`, this is a host such as a browser or a Cloudflare Worker. Those load
  // nothing with `require`, so there is no other registry to find.
  if (!host?.execPath) return [];
  const modules = host.getBuiltinModule?.("module").createRequire(host.execPath).cache ?? {};
  return Object.entries(modules).flatMap(([path, { exports }]) =>
    REGISTRY.test(path) ? [exports] : [],
  );
}

/**
 * Returns the registry of the TypeBox build that polyenum imports, plus the registry of each loaded
 * CJS build. The list is made on the first call, so builds that are loaded later are not found.
 */
export const allRegistries: () => readonly Registry[] = /* @__PURE__ */ once(() => [
  Type.TypeRegistry,
  ...loadedByRequire(),
]);
