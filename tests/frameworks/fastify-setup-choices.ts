// Generates random set-ups for fastify-generated-setups.test.ts. A set-up is a record of choices
// about a Fastify app, such as when the plugin is registered. fastify-setup-app.ts builds the app
// from that record.
import * as fc from "fast-check";
import { COMPILERS } from "./fastify-setup-compilers.ts";
import { FIELDS, IDS, LAYOUTS } from "./fastify-setup-schemas.ts";

const oneOf = (...choices) => fc.constantFrom(...choices);

/**
 * Picks `usual` half of the time, so that most set-ups differ from an ordinary app in only a few
 * ways.
 */
const usually = (usual, ...others) => fc.oneof(fc.constant(usual), oneOf(...others));

const AJV_OPTIONS = [
  { coerceTypes: false },
  { coerceTypes: true },
  { allErrors: true },
  { removeAdditional: "all" },
  { removeAdditional: false, useDefaults: false },
  { inlineRefs: false },
];

const choices = fc.record(
  {
    part: oneOf("body", "querystring", "params", "headers", "response"),
    method: oneOf("POST", "GET"),
    key: oneOf("status", "X-Status"),
    field: usually("enum", ...Object.keys(FIELDS)),
    layout: oneOf(...Object.keys(LAYOUTS)),
    id: oneOf(...Object.keys(IDS)),
    sharedIn: oneOf("the top scope", "the route's scope", "the top scope, after the routes"),
    // Each entry stands for one route, and says how many scopes enclose that route. All routes have
    // the same schema.
    depths: fc.array(oneOf(0, 1, 2), { minLength: 1, maxLength: 3 }),
    hasPrefixes: fc.boolean(),
    awaitsScopes: fc.boolean(),
    plugin: usually(
      "awaited",
      "not awaited",
      "in a scope",
      "again in each scope",
      "after addSchema",
      "after the routes",
    ),
    onRoute: usually("none", "adds", "replaces", "sets the part", "sets a property", "copies"),
    onRouteAt: oneOf("before the plugin", "after the plugin", "the route's scope"),
    assignsIn: usually("no hook", "onRequest", "preValidation"),
    compiler: usually("none", ...Object.keys(COMPILERS)),
    compilerAt: oneOf("route", "onRoute", "top scope", "route's scope", "factory"),
    ajv: usually({}, ...AJV_OPTIONS),
  },
  { noNullPrototype: true },
);

/**
 * Replaces the choices that contradict other choices in a set-up, such as a body in a GET request.
 */
function sensible(setup) {
  const { part, field, compiler, layout, sharedIn, assignsIn } = setup;
  const isTextOnly = part === "params" || part === "headers";
  return {
    ...setup,
    method: part === "body" ? "POST" : setup.method,
    field: isTextOnly && FIELDS[field].isList ? "enum" : field,
    compiler: part === "response" && compiler !== "none" ? "Ajv" : compiler,
    // TypeBox's compiler does not receive the shared schemas, so it needs an inline schema.
    layout: compiler === "TypeBox" && !layout.startsWith("inline") ? "inline" : layout,
    sharedIn: layout === "getSchema" && sharedIn.includes("after") ? "the top scope" : sharedIn,
    // The body has not been parsed when `onRequest` runs, so a later hook must assign it.
    assignsIn: part === "body" && assignsIn === "onRequest" ? "preValidation" : assignsIn,
  };
}

/**
 * Checks whether a set-up has a route that the plugin cannot detect. Fastify does not reveal a
 * route that was added before the plugin loaded if that route has a compiler in its own options.
 */
const isHidden = ({ plugin, compiler, compilerAt, depths }) =>
  compiler !== "none" &&
  ["route", "onRoute"].includes(compilerAt) &&
  (plugin === "after the routes" || (plugin === "not awaited" && depths.includes(0)));

export const SETUPS = fc
  .noBias(choices)
  .map(sensible)
  .filter((setup) => !isHidden(setup));
