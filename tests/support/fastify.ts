// The Fastify plugin's control: the same app, with `plainOf` in place of our schemas and no plugin.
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

/** Each TypeBox on each Fastify. */
export const setups = fastifies.flatMap((one) => typeBoxes.map((other) => ({ ...one, ...other })));

/**
 * Makes both apps. `add` gets an app, its `enumOf` and `tagOf`, and a handler that notes a part of
 * the request. Each app is a function from a request to its status, its reply and what was noted.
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
