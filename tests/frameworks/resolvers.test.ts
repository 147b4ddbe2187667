// Checks that React Hook Form's resolvers attach an error to the right field. They read the field's
// path from valibot's issues and from io-ts's contexts.
import { ioTsResolver } from "@hookform/resolvers/io-ts";
import { valibotResolver } from "@hookform/resolvers/valibot";
import { defineUnion } from "@polyenum/core";
import { describe, expect, test } from "vitest";
import { adapters } from "../support/adapters.ts";
import { enums } from "../tools/enums.ts";

const pathsOf = (errors) =>
  Object.entries(errors).flatMap(([key, error]) =>
    error.message ? [key] : pathsOf(error).map((path) => `${key}.${path}`),
  );

describe.each([
  ["valibot", valibotResolver],
  ["io-ts", ioTsResolver],
])("%s", (name, resolver) => {
  const { api, plain, object, array, optional, tagged, number } = adapters.find(
    (adapter) => adapter.name === name,
  );
  const { standard: field = (schema) => schema } = api;
  const resolve = (it, value) => resolver(object({ it }))({ it: value }, undefined, { fields: {} });

  describe.each(enums)("$kind enum", ({ E }) => {
    const names = plain(E.names);
    const one = `${E.values[1]}`;

    test.each([
      ["enumOf", api.enumOf(E), names, "junk", one, "shipped"],
      ["plainOf", api.plainOf(E), names, "junk", "shipped", "shipped"],
      ["tagOf", api.tagOf(E, "shipped"), plain(["shipped"]), "pending", one, "shipped"],
      ["optionalOf", api.optionalOf(E), optional(names), "junk", one, "shipped"],
      ["listOf", api.listOf(E), array(names), ["pending", "junk"], [one], ["shipped"]],
      ["openOf", api.openOf(E), names, "", one, "shipped"],
      [
        "recordOf",
        api.recordOf(E, number),
        object({ pending: number, shipped: number }),
        { pending: 1, shipped: "x" },
        { pending: 1, [one]: 2 },
        { pending: 1, shipped: 2 },
      ],
      [
        "unionOf",
        api.unionOf(defineUnion({ a: { n: field(number), e: E } })),
        tagged("type", [object({ type: plain(["a"]), n: number, e: names })]),
        { type: "a", n: "x", e: "junk" },
        { type: "a", n: 1, e: one },
        { type: "a", n: 1, e: "shipped" },
      ],
    ])("%s casts, and marks the plain schema's fields", async (_name, ours, own, bad, good, it) => {
      expect((await resolve(ours, good)).values).toEqual({ it });
      const paths = pathsOf((await resolve(own, bad)).errors);
      expect(paths).not.toEqual([]);
      expect(pathsOf((await resolve(ours, bad)).errors)).toEqual(paths);
    });
  });
});
