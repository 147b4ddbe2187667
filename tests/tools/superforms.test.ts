import { defineEnum } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forZod3 from "@polyenum/zod/v3";
import { typebox } from "sveltekit-superforms/adapters/typebox";
import { valibot } from "sveltekit-superforms/adapters/valibot";
import { zod } from "sveltekit-superforms/adapters/zod";
import { zod as zod4 } from "sveltekit-superforms/adapters/zod4";
import * as Type from "typebox";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as z3 from "zod/v3";
// This file is imported by its path, because the entry points of Superforms import modules that
// exist only inside a SvelteKit app.
import { superValidate } from "./node_modules/sveltekit-superforms/dist/superValidate.js";

const validators = [
  { name: "zod", api: forZod, formOf: (s) => zod4(z.object({ s })) },
  { name: "zod 3", api: forZod3, formOf: (s) => zod(z3.object({ s })) },
  { name: "valibot", api: forValibot, formOf: (s) => valibot(v.object({ s })) },
  { name: "TypeBox 1.x", api: forTypeBox, formOf: (s) => typebox(Type.Object({ s })) },
];

function post(form, ...values) {
  const data = new FormData();
  for (const value of values) data.append("s", value);
  return superValidate(data, form);
}

const OPTIONS = [
  {},
  { describeAs: "name" },
  { describeAs: "name", id: "Access" },
  { annotate: true },
];

// These are the schemas that docs/forms.md recommends, for each validator, to make a required
// select start empty.
const requiredSelects = {
  zod: (E) => forZod.optionalOf(E).refine((name) => name !== undefined),
  "zod 3": (E) => forZod3.enumOf(E).default(""),
  valibot: (E) => v.optional(forValibot.enumOf(E), ""),
  "TypeBox 1.x": (E) => Type.With(forTypeBox.enumOf(E), { default: "" }),
};

describe.each(validators)("$name", ({ name, api, formOf }) => {
  describe.each(OPTIONS)("with %j", (options) => {
    const Access = defineEnum({ read: 1, write: 2 }, options);
    const lists = [
      ["listOf", api.listOf(Access)],
      ["a unique listOf", api.listOf(Access, { unique: true })],
    ];
    // `flagsOf` is tested only with `describeAs`. Without that option, its JSON Schema may also
    // allow an integer mask instead of just a list.
    if (options.describeAs) {
      const flags = api.flagsOf(Access);
      lists.push(["flagsOf", api === forTypeBox ? Type.With(flags, { default: [] }) : flags]);
    }

    describe.each(lists)("%s", (_title, list) => {
      test.each([[[]], [["write"]], [["read", "write"]]])("gives the boxes %j", async (s) => {
        expect(await post(formOf(list), ...s)).toMatchObject({ valid: true, data: { s } });
      });

      test("refuses junk in any box", async () => {
        const { valid, errors } = await post(formOf(list), "junk", "read");
        expect(valid).toBe(false);
        expect(JSON.stringify(errors.s)).toMatch(/Invalid|allowed values/);
      });
    });

    test("a required select starts empty and must be chosen", async () => {
      const form = formOf(requiredSelects[name](Access));
      const { data, errors } = await superValidate(form);
      expect([data.s ?? "", errors]).toEqual(["", {}]);
      for (const values of [[], [""], ["junk"]]) {
        const refused = { valid: false, errors: { s: [expect.any(String)] } };
        expect(await post(form, ...values)).toMatchObject(refused);
      }
      expect(await post(form, "write")).toMatchObject({ valid: true, data: { s: "write" } });
    });
  });
});
