import { install } from "./plugin.ts";
import type { Instance } from "./types.ts";

async function register(app: object): Promise<void> {
  // The parameter is typed as `object`, so that the instance of every Fastify release fits.
  install(app as Instance);
}

/**
 * Makes Fastify decode requests and encode replies by their TypeBox schemas, so that handlers work
 * with the names of members.
 *
 * Register the plugin with `await`, before you add routes or shared schemas. It works with TypeBox
 * 0.34 and 1.x, and keeps Fastify's own Ajv and serializer. It also runs your own TypeBox
 * transforms.
 *
 * @example
 * const Status = defineEnum({ pending: 0, shipped: 1 });
 * const app = Fastify();
 * await app.register(polyenum);
 * const schema = { querystring: Type.Object({ status: enumOf(Status) }) };
 * app.get("/orders", { schema }, (request) => request.query);
 * (await app.inject("/orders?status=1")).json(); // => { status: "shipped" }
 */
export const polyenum: (app: object) => Promise<void> = /* @__PURE__ */ Object.assign(register, {
  // The `fastify-plugin` package would set these two properties. The first makes the plugin act on
  // the instance that registers it, instead of on a new child instance.
  [/* @__PURE__ */ Symbol.for("skip-override")]: true,
  [/* @__PURE__ */ Symbol.for("plugin-meta")]: { name: "polyenum" },
});

export default polyenum;
