import assert from "node:assert";
import { defineEnum, loose, withOptions } from "@polyenum/core";

const Status = defineEnum({ pending: 0, shipped: 1 }, { name: "status" });

assert.deepStrictEqual<unknown>(Status.cast("1"), "shipped");
assert.deepStrictEqual<unknown>(Status.cast("lost") ?? "pending", "pending");
await assert.rejects(async () => Status.parse("Shipped"), (error: Error) => error.message.includes("Invalid status \"Shipped\": did you mean \"shipped\"?"));
assert.deepStrictEqual<unknown>(Status.dump("shipped"), 1);
assert.deepStrictEqual<unknown>(Status.load(1n), "shipped");

const [issue] = Status.safeParse("lost").issues ?? [];

assert.deepStrictEqual<unknown>(issue?.code, "invalid_member");
assert.deepStrictEqual<unknown>(issue?.path, []);
assert.deepStrictEqual<unknown>(issue?.received, "lost");
assert.deepStrictEqual<unknown>(issue?.expected, ["pending", "shipped"]);
assert.deepStrictEqual<unknown>(issue?.message, 'Invalid status "lost": expected "pending", "shipped"');

const Worded = withOptions(Status, {
  message: ({ code }) => (code === "required" ? "Choose a status" : "Unknown status"),
});

await assert.rejects(async () => Worded.parse(""), (error: Error) => error.message.includes("Choose a status"));

const Task = defineEnum({ in_progress: 1, done: 2 }, { normalize: loose });

assert.deepStrictEqual<unknown>(Task.cast(" In Progress "), "in_progress");
assert.deepStrictEqual<unknown>(Task.cast("2.0"), "done");
assert.deepStrictEqual<unknown>(Task.cast("-2"), undefined);

const Size = defineEnum({ small: 1, large: 2 }, { blank: [0, "N/A"], normalize: loose });

assert.deepStrictEqual<unknown>(Size.safeParse("n/a").issues?.[0]?.code, "required");
assert.deepStrictEqual<unknown>(Size.safeParse("0").issues?.[0]?.code, "required");

const Answer = defineEnum(["yes", "no", "other"], {
  fallback: (input) => (input === true ? "yes" : input === false ? "no" : "other"),
});

assert.deepStrictEqual<unknown>(Answer.cast(true), "yes");
assert.deepStrictEqual<unknown>(Answer.cast("perhaps"), "other");
assert.deepStrictEqual<unknown>(Answer.cast(""), undefined);
