// Tests the Fastify plugin on randomly generated schemas. For a request that spells members as
// names, an app with the plugin must answer like the same app with `plainOf` and no plugin. A
// request with any other spelling must get the same answer as the request with names.
import { isDeepStrictEqual } from "node:util";
import * as forTypeBox from "@polyenum/typebox";
import polyenum from "@polyenum/typebox/fastify";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import { Type as Type0 } from "@sinclair/typebox";
import * as fc from "fast-check";
import Fastify from "fastify";
import * as Type1 from "typebox";
import { describe, expect, test } from "vitest";
import {
  asNames,
  isOutput,
  namesToValues,
  respelled,
  SHAPES,
  samplesOf,
  schemasOf,
} from "./fastify-shapes.ts";

// To try other or more routes than usual, set the environment variables SEED and ROUTES.
const SEED = Number(process.env.SEED ?? 17);
const ROUTES = Number(process.env.ROUTES ?? 100);
const ROUTES_AN_APP = 10;
const SAMPLES = 8;

const REFUSALS = {
  spelling: /polyenum: the schema at \S+ is in a union whose branches read .+ differently/,
  transform: /polyenum: the schema at \S+ has a transform.* in only some branches/,
};

const versions = [
  {
    version: "0.34",
    api: forTypeBox,
    Type: Type0,
    transform: (schema, change) => Type0.Transform(schema).Decode(change).Encode(change),
  },
  {
    version: "1.x",
    api: forTypeBox1,
    Type: Type1,
    transform: (schema, change) => Type1.Codec(schema).Decode(change).Encode(change),
  },
];

const PARAMS = ["k", "a", "b", "c", "d"];

function summaryOf({ message, validation = [] }) {
  const isAboutEnum =
    message.includes("is not an output") ||
    validation.some(({ keyword, params }) => keyword === "enum" || isOutput(params.allowedValue));
  // Two parts of the message differ between the apps, so they are removed. The serializer numbers
  // its schemas across all apps (`__fjs_…`), and the duplicate items that Ajv names depend on
  // whether the schema has a `type`.
  return { message: message.replace(/__fjs_\w+|\(items ## .*?\)/g, ""), isAboutEnum };
}

/**
 * Starts an app with the given routes, leaving out any route that stops the app from starting.
 * Returns the app, and the error that each omitted route caused.
 */
async function start(routes, part, version, isPlain) {
  const app = Fastify({ ajv: { customOptions: { logger: false } } });
  if (!isPlain) await app.register(polyenum);
  app.setErrorHandler((error, _request, reply) => {
    reply.code(error.statusCode ?? 500).send(summaryOf(error));
  });
  for (const { id, shape } of routes) {
    const { schema, shared } = schemasOf(shape, version, isPlain, `r${id}`);
    for (const one of shared) app.addSchema(one);
    if (part === "response") {
      app.post(`/${id}`, { schema: { response: { 200: schema } } }, ({ body }) => body);
    } else {
      const path = part === "params" ? PARAMS.map((key) => `/:${key}`).join("") : "";
      app.post(`/${id}${path}`, { schema: { [part]: schema } }, (request) => ({
        got: request[part === "querystring" ? "query" : part],
      }));
    }
  }
  try {
    await app.ready();
    return { app, errors: new Map() };
  } catch (error) {
    const failed = routes.find(({ id }) => new RegExp(`POST: /${id}\\b`).test(error.message));
    if (!failed) throw error;
    const others = routes.filter((route) => route !== failed);
    const started = await start(others, part, version, isPlain);
    started.errors.set(failed, error.message);
    return started;
  }
}

function requestOf(id, part, data) {
  const url = `/${id}`;
  if (part === "body" || part === "response") return { url, body: data };
  const pairs = Object.entries(data).flatMap(([key, value]) =>
    [value].flat().map((item) => [key, String(item ?? "")]),
  );
  if (part === "querystring") return { url: `${url}?${new URLSearchParams(pairs)}` };
  const texts = Object.fromEntries(pairs);
  if (part === "headers") return { url, headers: texts };
  return { url: [url, ...PARAMS.map((key) => encodeURIComponent(texts[key] || "none"))].join("/") };
}

async function answerOf(app, id, part, data) {
  const response = await app.inject({ method: "POST", ...requestOf(id, part, data) });
  return { status: response.statusCode, json: response.json() };
}

/**
 * Checks whether two answers are the same. For an error about an enum, only the status is compared,
 * because polyenum words that error itself and quotes the spelling that was sent.
 */
function isSame(actual, expected) {
  if (actual.status !== expected.status) return false;
  if (actual.status !== 200 && (actual.json.isAboutEnum || expected.json.isAboutEnum)) return true;
  return isDeepStrictEqual(actual.json, expected.json);
}

describe.each(versions)("TypeBox $version", (version) => {
  test.each(Object.keys(SHAPES))("the plugin changes only the spellings of %s", async (part) => {
    const shapes = await fc.sample(fc.noBias(SHAPES[part]), { seed: SEED, numRuns: ROUTES });
    const routes = shapes.map((shape, id) => ({ id, shape }));
    const counts = { noControl: 0, spelling: 0, transform: 0, accepted: 0, rejected: 0, recast: 0 };
    const differences = [];

    async function compare({ id, shape }, ours, plain) {
      const arbitrary = fc.noBias(samplesOf(shape, part));
      for (const data of await fc.sample(arbitrary, { seed: SEED + id, numRuns: SAMPLES })) {
        const [names, spellings] = [asNames(data), respelled(data)];
        const expected = await answerOf(plain, id, part, names);
        if (part === "response") expected.json = namesToValues(expected.json);
        const actual = await answerOf(ours, id, part, names);
        counts[expected.status === 200 ? "accepted" : "rejected"]++;
        if (!isSame(actual, expected)) differences.push({ shape, names, actual, expected });

        if (part === "response" || isDeepStrictEqual(names, spellings)) continue;
        const recast = await answerOf(ours, id, part, spellings);
        if (recast.status === 200) counts.recast++;
        if (!isSame(recast, actual)) {
          differences.push({ shape, names, spellings, actual: recast, expected: actual });
        }
      }
    }

    for (let first = 0; first < ROUTES; first += ROUTES_AN_APP) {
      const some = routes.slice(first, first + ROUTES_AN_APP);
      const plain = await start(some, part, version, true);
      const controlled = some.filter((route) => !plain.errors.has(route));
      const ours = await start(controlled, part, version, false);
      // The app without the plugin may fail to start for only one reason: Ajv refuses a default
      // inside a union.
      for (const message of plain.errors.values()) expect(message).toMatch("default is ignored");
      counts.noControl += plain.errors.size;
      for (const [{ shape }, message] of ours.errors) {
        const kind = Object.keys(REFUSALS).find((kind) => REFUSALS[kind].test(message));
        if (kind) counts[kind]++;
        else differences.push({ shape, actual: message, expected: "a start" });
      }
      for (const route of controlled) {
        if (!ours.errors.has(route)) await compare(route, ours.app, plain.app);
      }
      await Promise.all([ours.app.close(), plain.app.close()]);
    }

    const reports = differences.map((one) => JSON.stringify(one));
    expect(reports.sort((a, b) => a.length - b.length).slice(0, 3)).toEqual([]);
    expect(counts.noControl).toBeLessThan(ROUTES * 0.3);
    expect(counts.spelling + counts.transform).toBeLessThan(ROUTES * 0.2);
    expect(counts.accepted).toBeGreaterThan(ROUTES * SAMPLES * 0.4);
    expect(counts.rejected).toBeGreaterThan(ROUTES * SAMPLES * 0.03);
    if (part !== "response") expect(counts.recast).toBeGreaterThan(ROUTES * SAMPLES * 0.15);
  });
});
