// TypeBox 0.34 has an ESM and a CJS build, each with its own registry of kinds. A program that
// imports ours may check with the CJS one, which would throw "Unknown type".

import { once } from "@polyenum/core/adapter";
import * as Type from "@sinclair/typebox";

type Registry = Pick<typeof Type.TypeRegistry, "Set">;

/** What is read of Node's `process`, which a browser lacks. */
interface Host {
  readonly execPath: string;
  getBuiltinModule?(id: "module"): {
    createRequire(from: string): { readonly cache: Record<string, { readonly exports: Registry }> };
  };
}

const REGISTRY = /@sinclair[\\/]typebox[\\/]build[\\/]cjs[\\/]type[\\/]registry[\\/]type\.js$/;

function loadedByRequire(): Registry[] {
  const host: Host | undefined = Reflect.get(globalThis, "process");
  // Cloudflare Workers have a `process` too, but with no path, and nothing is loaded by `require`.
  if (!host?.execPath) return [];
  const modules = host.getBuiltinModule?.("module").createRequire(host.execPath).cache ?? {};
  return Object.entries(modules).flatMap(([path, { exports }]) =>
    REGISTRY.test(path) ? [exports] : [],
  );
}

/** The registry that we import, and any that `require` had loaded when this was first asked. */
export const allRegistries: () => readonly Registry[] = /* @__PURE__ */ once(() => [
  Type.TypeRegistry,
  ...loadedByRequire(),
]);
