// @vitest-environment happy-dom
// Checks that libraries which generate a form from JSON Schema show an enum's labels.
import { JsonForms, withJsonFormsMultiEnumProps } from "@jsonforms/react";
import { vanillaCells, vanillaRenderers } from "@jsonforms/vanilla-renderers";
import { defineEnum, toJsonSchema } from "@polyenum/core";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import Form from "@rjsf/core";
import validator from "@rjsf/validator-ajv8";
import { Type as Type0 } from "@sinclair/typebox";
import { cleanup, fireEvent, render, screen } from "@testing-library/react";
import { toJsonSchema as exportValibot } from "@valibot/to-json-schema";
import { Ajv } from "ajv";
import { Elysia, t } from "elysia";
import { createElement } from "react";
import * as Type1 from "typebox";
import * as v from "valibot";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";

afterEach(cleanup);

const Status = defineEnum(
  { wip: { value: 0, label: "In progress" }, done: { value: 1, label: "Finished" } },
  { annotate: true },
);
const LABELS = ["In progress", "Finished"];
const oneOf = [
  { const: "wip", title: "In progress" },
  { const: "done", title: "Finished" },
];

const asJson = (schema) => JSON.parse(JSON.stringify(schema));
const formOf = (field) => ({ type: "object", properties: { field } });
const ofTypeBox = (Type) => (field) => asJson(Type.Object({ field }));
const sources = [
  [
    "zod",
    forZod,
    (field) => z.toJSONSchema(z.object({ field }), { io: "input", target: "draft-7" }),
  ],
  ["valibot", forValibot, (field) => asJson(exportValibot(v.object({ field })))],
  ["TypeBox 0.34", forTypeBox, ofTypeBox(Type0)],
  ["TypeBox 1.x", forTypeBox1, ofTypeBox(Type1)],
];

const selects = [
  ["core", formOf(toJsonSchema(Status, { io: "input", target: "draft-07" }))],
  ...sources.flatMap(([source, api, convert]) =>
    ["enumOf", "optionalOf", "nullableOf"].map((name) => [
      `${name} of ${source}`,
      convert(api[name](Status)),
    ]),
  ),
  ["Type.Optional in 0.34", ofTypeBox(Type0)(Type0.Optional(forTypeBox.enumOf(Status)))],
  ["Type.Optional in 1.x", ofTypeBox(Type1)(Type1.Optional(forTypeBox1.enumOf(Status)))],
];
const lists = sources.map(([source, api, convert]) => [
  source,
  convert(api.listOf(Status, { unique: true })),
]);

function choose(label) {
  const options = screen.getAllByRole("option");
  const shown = options.map((option) => option.getAttribute("label") ?? option.textContent);
  expect(shown).toEqual(expect.arrayContaining(LABELS));
  const { value } = options[shown.indexOf(label)];
  fireEvent.change(screen.getByRole("combobox"), { target: { value } });
}

function showRjsf(schema) {
  const onSubmit = vi.fn();
  const { container } = render(createElement(Form, { schema, validator, onSubmit }));
  return () => {
    fireEvent.submit(container.querySelector("form"));
    return onSubmit.mock.lastCall?.[0].formData;
  };
}

describe.each(selects)("%s", (_, schema) => {
  test("has a type and a oneOf, and nothing that competes with them", () => {
    const { field } = schema.properties;
    expect([field.type].flat()[0]).toBe("string");
    expect(field.oneOf.slice(0, 2)).toEqual(oneOf);
    expect(Object.keys(field).filter((key) => /^(enum|anyOf|allOf)$/.test(key))).toEqual([]);
  });

  test("is a labelled select in react-jsonschema-form", () => {
    const submit = showRjsf(schema);
    choose("Finished");
    expect(submit()).toEqual({ field: "done" });
  });

  test("is a labelled select in JSON Forms", async () => {
    const onChange = vi.fn();
    const parts = { renderers: vanillaRenderers, cells: vanillaCells };
    render(createElement(JsonForms, { schema, data: {}, onChange, ...parts }));
    choose("Finished");
    await vi.waitFor(() =>
      expect(onChange).toHaveBeenLastCalledWith({ data: { field: "done" }, errors: [] }),
    );
  });
});

describe.each(lists)("a unique list of %s", (_, schema) => {
  test("is labelled checkboxes in react-jsonschema-form", () => {
    const uiSchema = { field: { "ui:widget": "checkboxes" } };
    const onChange = vi.fn();
    render(createElement(Form, { schema, uiSchema, validator, onChange }));
    expect(screen.getAllByRole("checkbox")).toHaveLength(2);
    fireEvent.click(screen.getByLabelText("Finished"));
    expect(onChange.mock.lastCall[0].formData).toEqual({ field: ["done"] });
  });

  // JSON Forms' vanilla renderers have no checkbox group. This test supplies a renderer that draws
  // a checkbox for each option that JSON Forms finds.
  test("gives a checkbox renderer of JSON Forms its labels", async () => {
    const renderer = withJsonFormsMultiEnumProps(({ options, path, addItem }) =>
      options.map(({ label, value }) =>
        createElement("input", {
          key: value,
          type: "checkbox",
          "aria-label": label,
          onChange: () => addItem(path, value),
        }),
      ),
    );
    const onChange = vi.fn();
    const uischema = { type: "Control", scope: "#/properties/field" };
    const renderers = [{ tester: () => 1, renderer }];
    render(createElement(JsonForms, { schema, uischema, data: {}, renderers, onChange }));
    expect(schema.properties.field).toMatchObject({ type: "array", uniqueItems: true });
    fireEvent.click(screen.getByLabelText("Finished"));
    await vi.waitFor(() =>
      expect(onChange).toHaveBeenLastCalledWith({ data: { field: ["done"] }, errors: [] }),
    );
  });
});

test.each([
  ["0.34", forTypeBox, Type0],
  ["1.x", forTypeBox1, Type1],
])("Ajv checks a schema of TypeBox %s as it does without labels", (_, api, Type) => {
  const inputs = ["wip", 0, "0", 1, null, "", " ", false, "junk", ["wip"], [null], {}];
  for (const describeAs of ["name", "value"]) {
    for (const name of ["enumOf", "optionalOf", "nullableOf", "listOf"]) {
      const [labelled, bare] = [true, false].map((annotate) => {
        const E = defineEnum({ wip: 0, done: 1 }, { annotate, describeAs });
        const schema = Type.Object({ field: Type.Optional(api[name](E)) });
        const check = new Ajv({ coerceTypes: true, logger: false }).compile(schema);
        return inputs.map((field) => ({ field })).map((data) => [check(data), data]);
      });
      expect(labelled).toEqual(bare);
    }
  }
});

test("Elysia casts and refuses as it does without labels", async () => {
  const answers = [true, false].map((annotate) => {
    const E = defineEnum({ wip: 0, done: 1 }, { annotate, describeAs: "name" });
    const schema = t.Object({ field: t.Optional(forTypeBox.enumOf(E)) });
    const app = new Elysia().get("/", ({ query }) => query, { query: schema, response: schema });
    return Promise.all(
      ["?field=1", "?field=wip", "?field=junk", ""].map(async (query) => {
        const reply = await app.handle(new Request(`http://localhost/${query}`));
        return reply.ok ? reply.json() : reply.status;
      }),
    );
  });
  const [labelled, bare] = await Promise.all(answers);
  expect(labelled).toEqual(bare);
  expect(labelled[2]).toBe(422);
});
