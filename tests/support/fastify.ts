// Helps tests compare an app that uses the Fastify plugin with the "plain app". The plain app is
// the same app without the plugin, and with `plainOf` in place of polyenum's casting schemas.
import { defineEnum } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import Newest from "fastify";
import Oldest from "fastify-5.0";
import * as Type1 from "typebox";
import { onTestFinished } from "vitest";

export const S = defineEnum({ pending: 0, shipped: 1 });

export const fastifies = [
  { fastify: "Fastify 5.0", Fastify: Oldest },
  { fastify: "the newest Fastify", Fastify: Newest },
];

const typeBoxes = [
  { typeBox: "0.34", api: forTypeBox, Type: Type0 },
  { typeBox: "1.x", api: forTypeBox1, Type: Type1 },
];

/** Every combination of a TypeBox version and a Fastify version. */
export const setups = fastifies.flatMap((one) => typeBoxes.map((other) => ({ ...one, ...other })));

/**
 * Starts two apps: `ours` has the plugin, and `plain` has plain enums and no plugin.
 *
 * `add` registers the routes of each app. It receives the app and an object with `enumOf`, `tagOf`
 * and `note`, which creates a handler that records one part of the request.
 *
 * Each app is returned as a function that sends a request. That function returns the status, the
 * reply's JSON and, as `got`, what the handler recorded.
 */
export async function twins({ Fastify, api }, add, options = () => ({})) {
  async function start(plugins, schemas) {
    const app = Fastify(options());
    onTestFinished(() => app.close());
    let got: unknown;
    const note =
      (part, read = (value) => ({ ...value })) =>
      async (request) => {
        got = read(request[part]);
        return {};
      };
    for (const plugin of plugins) await app.register(plugin);
    await add(app, { ...schemas, note });
    await app.ready();
    return async (request = {}) => {
      got = undefined;
      const response = await app.inject({ method: "POST", url: "/", ...request });
      return { status: response.statusCode, json: response.json(), got };
    };
  }
  const plainTagOf = (_enum, name) => api.plainOf(defineEnum([name]));
  const plain = await start([], { enumOf: api.plainOf, tagOf: plainTagOf });
  return { plain, ours: await start([polyenum], api) };
}
