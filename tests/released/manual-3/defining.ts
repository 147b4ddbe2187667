import assert from "node:assert";
import { defineEnum, diffEnums, extend, fromNative, labelOf, match } from "@polyenum/core";
import { omit, pick, selectOptions, toCEnum, withDetails, withOptions } from "@polyenum/core";

const Status = defineEnum({ pending: 0, shipped: 1, delivered: 2 });

assert.deepStrictEqual<unknown>(Status.names, ["pending", "shipped", "delivered"]);
assert.deepStrictEqual<unknown>(Status.values, [0, 1, 2]);
assert.deepStrictEqual<unknown>(Status.enum.shipped, "shipped");

assert.deepStrictEqual<unknown>(defineEnum(["author", "editor"]).values, ["author", "editor"]);
assert.deepStrictEqual<unknown>(defineEnum({ foo: "F", bar: "B" }).values, ["F", "B"]);
assert.deepStrictEqual<unknown>(defineEnum(["first", "second"], { startAt: 3 }).values, [3, 4]);
assert.deepStrictEqual<unknown>(defineEnum([["a", 1], "b", ["c", 4]]).values, [1, 2, 4]);

const Editor = defineEnum({
  vim: { value: 1, label: "Vim", description: "Modal", aliases: ["vi"], meta: { native: true } },
  ed: { value: 2, deprecated: true },
});

assert.deepStrictEqual<unknown>(Editor.cast("vi"), "vim");
assert.deepStrictEqual<unknown>(Editor.member("vim").meta.native, true);

const Signal = fromNative({ SIGABRT: 6, SIGIOT: 6, SIGKILL: 9 });

assert.deepStrictEqual<unknown>(Signal.cast("SIGIOT"), "SIGABRT");
assert.deepStrictEqual<unknown>(Signal.enum.SIGIOT, "SIGABRT");

await assert.rejects(async () => defineEnum({ a: "b", b: "a" }), (error: Error) => error.message.includes("\"a\" and \"b\" share \"b\""));

assert.deepStrictEqual<unknown>(match(Status, "shipped", { pending: () => 3, shipped: () => 1, delivered: () => 0 }), 1);
assert.deepStrictEqual<unknown>(match(Status, "shipped", { delivered: () => "done" }, () => "open"), "open");

assert.deepStrictEqual<unknown>(labelOf(defineEnum(["jet_ski"]), "jet_ski"), "Jet ski");
assert.deepStrictEqual<unknown>(selectOptions(Editor), [{ value: "vim", label: "Vim" }]);
assert.deepStrictEqual<unknown>(selectOptions(Editor, { translate: (name, label) => `${label} (${name})` })[0]?.label, "Vim (vim)");

assert.deepStrictEqual<unknown>(pick(Status, ["shipped", "delivered"]).values, [1, 2]);
assert.deepStrictEqual<unknown>(omit(Status, ["pending"]).names, ["shipped", "delivered"]);
assert.deepStrictEqual<unknown>(extend(Status, ["lost"]).dump("lost"), 3);

// A public API that keeps its integers private.
assert.deepStrictEqual<unknown>(withOptions(Status, { accept: "name" }).cast(1), undefined);

assert.deepStrictEqual<unknown>(labelOf(withDetails(Status, { shipped: { label: "On its way" } }), "shipped"), "On its way");
assert.deepStrictEqual<unknown>(withDetails(Status, (name) => ({ aliases: [`status_${name}`] })).cast("status_shipped"), "shipped");

const released = defineEnum({ low: 0, high: 1 });
const changes = diffEnums(released, defineEnum(["low", "medium", "high"], { startAt: 0 }));

assert.deepStrictEqual<unknown>(changes.revalued, [{ name: "high", from: 1, to: 2 }]);
assert.deepStrictEqual<unknown>(changes.breaking, true);

const Open = omit(Status, ["delivered"]);
assert.deepStrictEqual<unknown>(extend(Open, ["lost"]).dump("lost"), 2);

const Guarded = withOptions(Open, { reserved: [2, "delivered"] });
assert.deepStrictEqual<unknown>(extend(Guarded, ["lost"]).dump("lost"), 3);
await assert.rejects(async () => extend(Guarded, { lost: 2 }), (error: Error) => error.message.includes("2 is reserved"));

assert.deepStrictEqual<unknown>(toCEnum(Editor, { name: "editor", prefix: "E_" }), "enum editor {\n  E_vim = 1,\n  E_ed = 2\n};\n");
