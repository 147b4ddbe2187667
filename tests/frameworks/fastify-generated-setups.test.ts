// Tests the Fastify plugin in randomly generated set-ups of an app (see fastify-setup-choices.ts).
// Each app is compared with the "plain app", which is the same app with plain enums and no plugin.
// The app must either answer as the plain app does for names, or refuse to start with an error that
// names the route and the fix.
import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { setups as versions } from "../support/fastify.ts";
import { pathOf, start } from "./fastify-setup-app.ts";
import { SETUPS } from "./fastify-setup-choices.ts";
import { FIELDS } from "./fastify-setup-schemas.ts";

// To try other or more set-ups than usual, set the environment variables SEED and SETUPS.
const SEED = Number(process.env.SEED ?? 26);
const COUNT = Number(process.env.SETUPS ?? 50);

const VALUES = { new: 0, shipped: 1, returned: 2 };
const JUNK = "lost";

const routesEarly = ({ plugin, depths }) =>
  plugin === "after the routes" || (plugin === "not awaited" && depths.includes(0));

function sharesEarly({ plugin, layout, sharedIn, depths, awaitsScopes }) {
  if (/^(inline|definitions)/.test(layout)) return false;
  if (plugin === "after addSchema") return sharedIn === "the top scope";
  if (plugin !== "not awaited") return plugin === "after the routes";
  if (sharedIn === "the route's scope") return depths.includes(0);
  return sharedIn === "the top scope" || !awaitsScopes || Math.max(...depths) === 0;
}

/**
 * The errors with which the plugin may refuse to start. `fix` matches the advice in the message,
 * and `isDeserved` checks whether a set-up justifies that error.
 */
const REFUSALS = [
  {
    fix: /give the route \{ \$ref/,
    isDeserved: ({ layout, compiler, compilerAt }) =>
      layout === "getSchema" && compiler !== "none" && compilerAt === "factory",
  },
  {
    fix: /register the plugin first/,
    isDeserved: sharesEarly,
  },
  {
    fix: /write `await app.register\(polyenum\)` before it/,
    isDeserved: (setup) => routesEarly(setup) || sharesEarly(setup),
  },
];

const isJustified = (setup, { message }) =>
  /polyenum: /.test(message) &&
  /\/route\d/.test(message) &&
  REFUSALS.some(({ fix, isDeserved }) => fix.test(message) && isDeserved(setup));

/**
 * Returns the data to send: each member, an invalid member, a valid member with a number `n` that
 * is too large, and data without the enum field.
 */
function samplesOf({ field, part }) {
  const members = FIELDS[field].isList
    ? [
        ["new", "shipped"],
        ["returned", "shipped", "new"],
        ["shipped", JUNK],
      ]
    : [...Object.keys(VALUES), JUNK];
  return [
    ...members.map((member) => ({ member })),
    { member: members[1], n: 10 },
    ...(part === "params" ? [] : [{}]),
  ];
}

const encoded = (member) =>
  Array.isArray(member) ? member.map(encoded) : (VALUES[member] ?? member);

function requestOf(setup, index, { member, n }) {
  const url = pathOf(setup, index);
  const data = { ...(member !== undefined && { [setup.key]: member }), ...(n && { n }) };
  const texts = Object.entries(data).flatMap(([key, value]) =>
    [value].flat().map((item) => [key, String(item)]),
  );
  return {
    body: { url, body: data },
    querystring: { url: `${url}?${new URLSearchParams(texts)}` },
    params: { url: `${url}/${member}/${n ?? 1}` },
    headers: { url, headers: Object.fromEntries(texts) },
    response: { url, headers: { reply: JSON.stringify(data) } },
  }[setup.part];
}

/**
 * Sends a sample, and returns the status code. For a success, the result also has the enum field
 * that the handler received or that the client was sent.
 */
async function answerOf(app, setup, index, sample) {
  const response = await app.inject({ method: setup.method, ...requestOf(setup, index, sample) });
  if (response.statusCode !== 200) return { status: response.statusCode };
  const key = setup.part === "headers" ? setup.key.toLowerCase() : setup.key;
  return { status: 200, member: response.json()[key] };
}

const hasJunk = (member) => [member].flat().includes(JUNK);

/**
 * Returns the reply that the app with the plugin should send, given the reply of the app without
 * it. The plugin encodes names as values. It also fails with status 500 for an invalid member,
 * which Fastify's serializer alone would send.
 */
function replyFor(control) {
  if (hasJunk(control.member)) return { status: 500 };
  return control.status === 200 ? { status: 200, member: encoded(control.member) } : control;
}

/**
 * Checks whether a set-up meets one of two limits in how Fastify 5.0 handles headers. With either
 * limit, the apps with and without the plugin answer differently.
 */
function isOldHeadersLimit({ part, key, layout, assignsIn }, { fastify }) {
  if (part !== "headers" || fastify !== "Fastify 5.0") return false;
  // If a hook has assigned `request.headers`, Fastify 5.0 gives the validator only a copy of the
  // headers, and no access to the request.
  if (assignsIn !== "no hook") return true;
  // Fastify 5.0 does not lower-case the keys of a shared headers schema, so the app without the
  // plugin refuses every request.
  return key === "X-Status" && ["also shared", "getSchema"].includes(layout);
}

/**
 * Checks whether the app without the plugin loses a header's default. If a hook has assigned
 * `request.headers`, Ajv writes the default into a copy, and only the plugin passes that copy to
 * the handler.
 */
const losesDefault = ({ part, field, assignsIn }, sample) =>
  part === "headers" && assignsIn !== "no hook" && field === "enum and default" && !sample.member;

/**
 * Sends every sample to the apps with and without the plugin, and returns the first unexpected
 * difference between their answers, if there is one.
 */
async function differenceOf(setup, ours, plain, counts) {
  const isReply = setup.part === "response";
  const samples = samplesOf(setup);
  for (const index of setup.depths.keys()) {
    const controls = [];
    for (const sample of samples) controls.push(await answerOf(plain, setup, index, sample));
    // With a user's own compiler, Fastify ignores some forms of refusal, and does not lower-case
    // header keys. An invalid member then reaches the handler of the app without the plugin. In
    // that case, only the status codes are compared.
    const isUnchecked = !isReply && controls.some(({ member }) => hasJunk(member));

    for (const [at, sample] of samples.entries()) {
      const expected = isReply ? replyFor(controls[at]) : controls[at];
      counts[expected.status === 200 ? "accepted" : "rejected"]++;
      const respelled = { ...sample, member: encoded(sample.member) };
      const isRespelled = !isReply && !isDeepStrictEqual(respelled.member, sample.member);
      for (const sent of isRespelled ? [sample, respelled] : [sample]) {
        const actual = await answerOf(ours, setup, index, sent);
        counts.requests++;
        const isSame =
          isUnchecked || losesDefault(setup, sample)
            ? actual.status === expected.status
            : isDeepStrictEqual(actual, expected);
        if (!isSame) return { index, sent, actual, expected };
      }
    }
  }
}

test.each(versions)(
  "set-ups with TypeBox $typeBox on $fastify",
  { timeout: 60_000 + COUNT * 200 },
  async (version) => {
    const seed = SEED * versions.length + versions.indexOf(version);
    const counts = { noControl: 0, refused: 0, compared: 0, requests: 0, accepted: 0, rejected: 0 };
    const differences = [];

    for (const setup of await fc.sample(SETUPS, { seed, numRuns: COUNT })) {
      if (isOldHeadersLimit(setup, version)) continue;
      const plain = await start(setup, version, true);
      if (plain.error) {
        counts.noControl++;
        continue;
      }
      const ours = await start(setup, version, false);
      if (ours.error) {
        counts.refused++;
        if (!isJustified(setup, ours.error)) differences.push({ setup, error: ours.error.message });
      } else {
        counts.compared++;
        const difference = await differenceOf(setup, ours.app, plain.app, counts);
        if (difference) differences.push({ setup, ...difference });
      }
      await Promise.all([ours.app?.close(), plain.app.close()]);
    }

    if (process.env.SETUPS) console.log(version.typeBox, version.fastify, JSON.stringify(counts));
    expect(differences.slice(0, 3).map((one) => JSON.stringify(one))).toEqual([]);
    expect(counts.compared).toBeGreaterThan(COUNT * 0.5);
    expect(counts.accepted).toBeGreaterThan(COUNT);
    expect(counts.rejected).toBeGreaterThan(COUNT);
  },
);
