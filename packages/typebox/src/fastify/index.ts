import { install } from "./plugin.ts";
import type { Instance } from "./types.ts";

async function register(app: object): Promise<void> {
  // The public type is `object`, so that every release of Fastify fits it.
  install(app as Instance);
}

/**
 * A Fastify plugin for both TypeBoxes: handlers get names and replies are encoded, on Fastify's own
 * Ajv and serializer. It serves the routes that are added after `await app.register(polyenum)`.
 */
export const polyenum: (app: object) => Promise<void> = /* @__PURE__ */ Object.assign(register, {
  // What `fastify-plugin` would set: the plugin acts on the instance that registers it.
  [/* @__PURE__ */ Symbol.for("skip-override")]: true,
  [/* @__PURE__ */ Symbol.for("plugin-meta")]: { name: "polyenum" },
});

export default polyenum;
