// @vitest-environment happy-dom
// The options `annotate`, `id` and `describeAs` only describe an enum, so they must not change what
// a form library submits. These tests compare each result with the result for the validator's plain
// enum.
import { ZodProvider } from "@autoform/zod";
import { parseWithValibot } from "@conform-to/valibot";
import { parseWithZod } from "@conform-to/zod/v4";
import { createAjv, isOneOfEnumControl, rankWith } from "@jsonforms/core";
import { JsonForms } from "@jsonforms/react";
import { OneOfEnumCell, vanillaCells, vanillaRenderers } from "@jsonforms/vanilla-renderers";
import { defineEnum, defineUnion, withOptions } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import * as forMini from "@polyenum/zod/mini";
import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";
import { Type as Type0 } from "@sinclair/typebox";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { toJsonSchema as exportValibot } from "@valibot/to-json-schema";
import { createElement } from "react";
import { typebox } from "sveltekit-superforms/adapters/typebox";
import { valibot } from "sveltekit-superforms/adapters/valibot";
import { zod } from "sveltekit-superforms/adapters/zod4";
import * as Type1 from "typebox";
import * as v from "valibot";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
// This file is imported by its path, because the entry points of Superforms import modules that
// exist only inside a SvelteKit app.
import { superValidate } from "./node_modules/sveltekit-superforms/dist/superValidate.js";

afterEach(cleanup);

const REFUSED = "refused";
const members = { wip: { value: 0, label: "In progress" }, done: { value: 1, label: "Finished" } };
const NAMES = ["wip", "done"];
const described = [
  { annotate: true },
  { id: "Status" },
  { annotate: true, id: "Status" },
  { describeAs: "name" },
  { describeAs: "value" },
  { annotate: true, describeAs: "value" },
];

const fieldsOf = (p, E) => ({
  enumOf: p.enumOf(E),
  optionalOf: p.optionalOf(E),
  nullableOf: p.nullableOf(E),
  listOf: p.listOf(E),
});
const plainZod = (one) => ({
  enumOf: one,
  optionalOf: one.optional(),
  nullableOf: one.nullish(),
  listOf: z.array(one),
});
const plainValibot = (one) => ({
  enumOf: one,
  optionalOf: v.optional(one),
  nullableOf: v.nullish(one),
  listOf: v.array(one),
});

describe("libraries that parse with the schema", () => {
  const superforms = (adapt) => async (field, sent) => {
    const query = new URLSearchParams(sent.map((item) => ["s", item]));
    const form = await superValidate(query, adapt(field));
    return form.valid ? form.data.s : REFUSED;
  };
  const conform = (parse, object) => (s, sent) => {
    const query = new URLSearchParams(sent.map((item) => ["s", item]));
    const { status, value } = parse(query, { schema: object({ s }) });
    return status === "success" ? value.s : REFUSED;
  };
  function autoForm(s, sent) {
    const provider = new ZodProvider(z.object({ s }));
    const isList = provider.parseSchema().fields[0].type === "array";
    const given = sent.length === 0 ? {} : { s: isList || sent.length > 1 ? sent : sent[0] };
    const { success, data } = provider.validateSchema({ ...provider.getDefaultValues(), ...given });
    return success ? data.s : REFUSED;
  }
  const superZod = superforms((s) => zod(z.object({ s })));
  const superValibot = superforms((s) => valibot(v.object({ s })));
  const [zods, valibots] = [plainZod(z.enum(NAMES)), plainValibot(v.picklist(NAMES))];
  const libraries = [
    ["Superforms with zod", superZod, forZod, zods],
    ["Superforms with zod/mini", superZod, forMini, zods],
    ["Superforms with valibot", superValibot, forValibot, valibots],
    ["Conform with zod", conform(parseWithZod, z.object), forZod, zods],
    ["Conform with valibot", conform(parseWithValibot, v.object), forValibot, valibots],
    ["AutoForm", autoForm, forZod, zods],
  ];

  /**
   * The results that differ from the plain enum's on purpose. They come from the section "Absent,
   * null and blank" of docs/adapters.md.
   */
  const promised = {
    blank: { enumOf: REFUSED, optionalOf: undefined, nullableOf: null, listOf: [] },
    untouched: { listOf: [] },
  };

  describe.each(libraries)("%s", (library, submit, api, plain) => {
    test.each(described)("answers as the plain enum under %o", async (options) => {
      const E = defineEnum(members, options);
      const spell = (name) => (options.describeAs === "value" ? String(E.dump(name)) : name);
      const posts = { blank: [""], untouched: [], chosen: ["done"], repeated: NAMES, junk: ["x"] };
      const [answers, expected] = [{}, {}];
      for (const [name, field] of Object.entries(fieldsOf(api, E))) {
        for (const [post, sent] of Object.entries(posts)) {
          const key = `${name}, ${post}`;
          const spelled = sent.map((item) => (E.is(item) ? spell(item) : item));
          answers[key] = await submit(field, spelled);
          const isPromised = name in (promised[post] ?? {});
          expected[key] = isPromised ? promised[post][name] : await submit(plain[name], sent);
        }
      }
      // docs/forms.md describes two exceptions. Conform drops a blank field before the schema sees
      // it. With some options, Superforms does not start a required field at the first member, so
      // an untouched field is refused.
      if (library.startsWith("Conform")) expected["nullableOf, blank"] = undefined;
      const hidesFirst = library.endsWith("valibot") ? options.annotate : options.id;
      if (library.startsWith("Superforms") && hidesFirst) expected["enumOf, untouched"] = REFUSED;
      expect(answers).toEqual(expected);
    });
  });

  describe("Superforms never takes a blank for a member", () => {
    const E = defineEnum(members, { annotate: true });
    const Access = defineEnum({ read: 1, write: 2 }, { annotate: true });

    test.each(libraries.slice(0, 3))("%s", async (_, submit, api) => {
      expect(await submit(api.enumOf(E, { output: "value" }), [""])).toBe(REFUSED);
      expect(await submit(api.tagOf(E, "wip"), [""])).toBe(REFUSED);
      expect(await submit(api.listOf(E, { min: 1 }), [""])).toBe(REFUSED);
      expect(await submit(api.listOf(E, { optional: true }), ["", "done"])).toEqual(["done"]);
      expect(await submit(api.optionalOf(E, { default: "done" }), [""])).toBe("done");
    });

    test("in a copy, in the validator's own wrappers, and in flags", async () => {
      expect(await superZod(forZod.enumOf(E).describe("Where it is"), [""])).toBe(REFUSED);
      expect(await superZod(z.array(forZod.enumOf(E)), [""])).toBe(REFUSED);
      expect(await superZod(forZod.enumOf(E).optional(), [""])).toBeUndefined();
      expect(await superZod(forZod.flagsOf(Access), [""])).toEqual([]);
      expect(await superValibot(v.array(forValibot.enumOf(E)), [""])).toBe(REFUSED);
      expect(await superValibot(v.optional(forValibot.enumOf(E)), [""])).toBeUndefined();
    });

    test("in a field of a union that is the whole form", async () => {
      const Step = defineUnion({ move: { to: E } });
      for (const form of [zod(forZod.unionOf(Step)), valibot(forValibot.unionOf(Step))]) {
        const isValid = async (query) =>
          (await superValidate(new URLSearchParams(query), form)).valid;
        expect(await isValid("type=move&to=done")).toBe(true);
        expect(await isValid("type=move&to=")).toBe(false);
      }
    });

    test.each(described)("with TypeBox 1.x, under %o", async (options) => {
      const submit = superforms((s) => typebox(Type1.Object({ s })));
      const field = forTypeBox1.enumOf(defineEnum(members, options));
      expect(await submit(field, [""])).toBe(REFUSED);
      expect(await submit(field, ["x"])).toBe(REFUSED);
    });

    test("with an override of the user's own, once annotate is off", async () => {
      const submit = superforms((s) => zod(z.object({ s }), { config: { override() {} } }));
      expect(await submit(forZod.enumOf(E), [""])).toBe("wip");
      expect(await submit(forZod.enumOf(withOptions(E, { annotate: false })), [""])).toBe(REFUSED);
    });
  });
});

describe("libraries that read the JSON Schema", () => {
  const asJson = (schema) => JSON.parse(JSON.stringify(schema));
  const ofZod = (s) => z.toJSONSchema(z.object({ s }), { io: "input", target: "draft-07" });
  const sources = [
    ["zod", forZod, ofZod],
    ["valibot", forValibot, (s) => asJson(exportValibot(v.object({ s })))],
    ["TypeBox 0.34", forTypeBox, (s) => asJson(Type0.Object({ s }))],
    ["TypeBox 1.x", forTypeBox1, (s) => asJson(Type1.Object({ s }))],
  ];

  const NO_PRESET = { experimental_defaultFormStateBehavior: { constAsDefaults: "never" } };

  // `rjsf` and `jsonForms` each render a form. They return a function that reads the form's value
  // for the field `s`, or `REFUSED` if that value is invalid.
  function rjsf(schema, formData, props = NO_PRESET) {
    const onSubmit = vi.fn();
    const all = { schema, formData, validator, onSubmit, onError() {}, ...props };
    const { container } = render(createElement(Form, { ...all, noHtml5Validate: true }));
    return () => {
      fireEvent.submit(container.querySelector("form"));
      return onSubmit.mock.lastCall ? onSubmit.mock.lastCall[0].formData.s : REFUSED;
    };
  }
  const ajv = createAjv();
  // This extra cell has a higher rank than JSON Forms' number input, so that labelled numbers are
  // shown as a select.
  const cells = [{ tester: rankWith(3, isOneOfEnumControl), cell: OneOfEnumCell }, ...vanillaCells];
  function jsonForms(schema, data) {
    const onChange = vi.fn();
    const parts = { renderers: vanillaRenderers, cells, ajv };
    render(createElement(JsonForms, { schema, data, onChange, ...parts }));
    return () => {
      // JSON Forms calls `onChange` only after a delay.
      vi.runAllTimers();
      const [{ data, errors }] = onChange.mock.lastCall;
      return errors.length === 0 ? data.s : REFUSED;
    };
  }

  function answerOf(show, schema, data, clears) {
    vi.useFakeTimers();
    try {
      const answer = show(schema, data);
      if (clears)
        fireEvent.change(screen.getAllByRole("combobox").at(-1), { target: { value: "" } });
      return answer();
    } finally {
      cleanup();
      vi.useRealTimers();
    }
  }

  describe.each([
    ["react-jsonschema-form", rjsf],
    ["JSON Forms", jsonForms],
  ])("%s", (_, show) => {
    function answersOf(fields, convert, spell) {
      const answers = {};
      for (const [name, field] of Object.entries(fields)) {
        const schema = convert(field);
        const held = (item) => ({ s: name === "listOf" ? [item] : item });
        const answer = (data, clears) => answerOf(show, schema, data, clears);
        // A missing list counts as an empty list, because some of the JSON Schemas give `[]` as the
        // default and others do not.
        answers[`${name}, untouched`] = answer({}) ?? (name === "listOf" ? [] : undefined);
        answers[`${name}, chosen`] = answer(held(spell("done")));
        answers[`${name}, repeated`] = answer({ s: NAMES.map(spell) });
        answers[`${name}, junk`] = answer(held("x"));
        if (/^(enumOf|optionalOf)$/.test(name)) {
          answers[`${name}, blank`] = answer(held(spell("done")), true);
        }
      }
      return answers;
    }

    describe.each(sources)("from %s", (_, api, convert) => {
      test.each(described)("answers as the plain enum under %o", (options) => {
        const E = defineEnum(members, options);
        const spell = (name) => (options.describeAs === "value" ? E.dump(name) : name);
        const plain = plainZod(z.literal(NAMES.map(spell)));
        // `listOf` accepts a missing list, so the plain list must be optional too.
        plain.listOf = plain.listOf.optional();
        expect(answersOf(fieldsOf(api, E), convert, spell)).toEqual(answersOf(plain, ofZod, spell));
      });
    });
  });

  test("react-jsonschema-form presets the first labelled member unless it is told not to", () => {
    const schema = ofZod(forZod.optionalOf(defineEnum(members, { annotate: true })));
    expect(answerOf((...given) => rjsf(...given, {}), schema, {})).toBe("wip");
    expect(answerOf(rjsf, schema, {})).toBeUndefined();
  });

  test.each([
    ["a default", (E) => forZod.optionalOf(E, { default: "wip" })],
    ["optional()", (E) => forZod.enumOf(E).optional()],
    ["a description", (E) => forZod.enumOf(E).describe("Where it is")],
  ])("a field with %s is a select that keeps its answer once the id is off", (_, fieldOf) => {
    const E = defineEnum(members, { id: "Status", annotate: true });
    jsonForms(ofZod(fieldOf(E)), {});
    expect(screen.queryByRole("combobox")).toBeNull();
    cleanup();

    const schema = ofZod(fieldOf(withOptions(E, { id: undefined })));
    for (const show of [rjsf, jsonForms]) {
      expect(answerOf(show, schema, { s: "done" })).toBe("done");
      show(schema, {});
      expect(screen.getAllByRole("combobox")).toHaveLength(1);
      cleanup();
    }
  });

  describe.each(sources)("with annotate and id, from %s", (_, api, convert) => {
    const E = defineEnum(members, { annotate: true, id: "Status" });

    test.each(["enumOf", "optionalOf", "nullableOf"])("%s is one labelled select", (name) => {
      for (const show of [rjsf, jsonForms]) {
        show(convert(api[name](E)), {});
        const labels = [...screen.getByRole("combobox").options].map(
          (option) => option.getAttribute("label") ?? option.textContent,
        );
        expect(labels).toEqual(expect.arrayContaining(["In progress", "Finished"]));
        cleanup();
      }
    });
  });
});
