// Bundles small apps to measure how much polyenum adds. The validator is part of each bundle, so
// the size includes whatever polyenum imports from the validator.
import { type Bundler, bundlers, gzipped, type Modules } from "./bundlers.ts";

/** The name of the function that creates each validator's plain enum. */
const PLAIN_ENUMS = { "zod/mini": "enum", zod: "enum", valibot: "picklist" };

export type Validator = keyof typeof PLAIN_ENUMS;
export const BUNDLED: readonly Validator[] = ["zod/mini", "zod", "valibot"];

function app(validator: Validator, status: string, setUp = ""): Modules {
  const parse = validator === "valibot" ? "z.safeParse(Order, input)" : "Order.safeParse(input)";
  return {
    app: `import * as z from "${validator}";
      ${setUp}
      const Order = z.object({ name: z.string(), status: ${status} });
      export const check = (input) => ${parse};`,
  };
}

/**
 * Returns the gzipped bytes that an app gains when it replaces the plain enum with `defineEnum` and
 * `enumOf`.
 */
export async function addedToApp(validator: Validator, bundler: Bundler): Promise<number> {
  const plain = app(validator, `z.${PLAIN_ENUMS[validator]}(["pending", "shipped"])`);
  const ours = app(
    validator,
    "enumOf(Status)",
    `import { defineEnum } from "@polyenum/core";
      import { enumOf } from "@polyenum/${validator}";
      const Status = defineEnum({ pending: 0, shipped: 1 });`,
  );
  const bundle = bundlers[bundler];
  return gzipped(await bundle(ours)) - gzipped(await bundle(plain));
}

/**
 * Returns an app that imports only a constant from a shared module. That module also calls every
 * polyenum function that defines something, and a bundler should drop all of those calls.
 */
export function constantApp(scope: "@polyenum/" | "polyenum/", comment = ""): Modules {
  const core = scope === "polyenum/" ? "polyenum" : "@polyenum/core";
  return {
    app: 'export { PAGE_SIZE } from "shared";',
    shared: `import { defineEnum, defineUnion, extend, fromNative, lazy, loose, omit, pick, withDetails, withOptions } from "${core}";
      import { pgEnum, transformerOf } from "${scope}sql";
      import { pgEnumType } from "${scope}sql/drizzle";
      export const PAGE_SIZE = 20;
      export const Status = ${comment} defineEnum({ pending: 0, shipped: 1 });
      export const Size = ${comment} fromNative({ Small: "s", Large: "l" });
      export const Open = ${comment} pick(Status, ["pending"]);
      export const Closed = ${comment} omit(Status, ["pending"]);
      export const Wider = ${comment} extend(Status, ["lost"]);
      export const Loose = ${comment} withOptions(Status, { normalize: loose });
      export const Labelled = ${comment} withDetails(Status, { pending: { label: "Not sent" } });
      export const later = ${comment} lazy(() => Status);
      export const Event = ${comment} defineUnion({ opened: {}, moved: { from: Status, to: later } });
      export const type = ${comment} pgEnum(Status, { name: "status" });
      export const column = ${comment} pgEnumType(type);
      export const transformer = ${comment} transformerOf(Status);`,
  };
}

/**
 * Returns the gzipped size of `constantApp`. For esbuild, each call gets a comment that marks it as
 * pure, because esbuild would otherwise keep the call.
 */
export async function constantSize(
  bundler: Bundler,
  scope: Parameters<typeof constantApp>[0] = "@polyenum/",
): Promise<number> {
  const comment = bundler === "esbuild" ? "/* @__PURE__ */" : "";
  return gzipped(await bundlers[bundler](constantApp(scope, comment)));
}
