import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/typebox/v1";
import Type from "typebox";

const Status = defineEnum({ wip: { value: 0, label: "In progress" }, done: 1 }, { annotate: true });
const Task = Type.Object({ status: enumOf(Status), seen: listOf(Status, { unique: true }) });

// The props of react-jsonschema-form's <Form>:
const schema = JSON.parse(JSON.stringify(Task));
const uiSchema = { seen: { "ui:widget": "checkboxes" } };

assert.deepStrictEqual<unknown>(schema.properties.status.oneOf[0], { const: "wip", title: "In progress" });
