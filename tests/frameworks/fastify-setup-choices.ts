// A set-up is a record of choices about an app. `fastify-setup-app.ts` builds the app from it.
import * as fc from "fast-check";
import { COMPILERS } from "./fastify-setup-compilers.ts";
import { FIELDS, IDS, LAYOUTS } from "./fastify-setup-schemas.ts";

const oneOf = (...choices) => fc.constantFrom(...choices);

/** The usual choice half of the time, so that most set-ups differ from it in a few ways only. */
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
    // One route for each entry, inside that many scopes. All of them have the same schema.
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

/** Changes the choices that make no sense beside the others. */
function sensible(setup) {
  const { part, field, compiler, layout, sharedIn, assignsIn } = setup;
  const isTextOnly = part === "params" || part === "headers";
  return {
    ...setup,
    method: part === "body" ? "POST" : setup.method,
    field: isTextOnly && FIELDS[field].isList ? "enum" : field,
    compiler: part === "response" && compiler !== "none" ? "Ajv" : compiler,
    // TypeBox's compiler is not given the shared schemas.
    layout: compiler === "TypeBox" && !layout.startsWith("inline") ? "inline" : layout,
    sharedIn: layout === "getSchema" && sharedIn.includes("after") ? "the top scope" : sharedIn,
    // There is no body yet when `onRequest` runs.
    assignsIn: part === "body" && assignsIn === "onRequest" ? "preValidation" : assignsIn,
  };
}

/** Fastify shows a plugin nothing of an earlier route that has a compiler in its own options. */
const isHidden = ({ plugin, compiler, compilerAt, depths }) =>
  compiler !== "none" &&
  ["route", "onRoute"].includes(compilerAt) &&
  (plugin === "after the routes" || (plugin === "not awaited" && depths.includes(0)));

export const SETUPS = fc
  .noBias(choices)
  .map(sensible)
  .filter((setup) => !isHidden(setup));
