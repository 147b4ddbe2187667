import assert from "node:assert";
import { defineEnum } from "@polyenum/core";
import { Effect, Schema, SchemaGetter, SchemaIssue } from "effect";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const StatusField = Schema.Unknown.pipe(
  Schema.decodeTo(Schema.Literals(Status.names), {
    decode: SchemaGetter.transformEffect((input) => {
      const result = Status["~standard"].validate(input);
      if (!result.issues) return Effect.succeed(result.value);
      return Effect.fail(new SchemaIssue.InvalidValue({ message: result.issues[0]?.message }));
    }),
    encode: SchemaGetter.transform((name) => name),
  }),
);
const Order = Schema.Struct({ status: StatusField });

assert.deepStrictEqual<unknown>(Schema.decodeUnknownSync(Order)({ status: "1" }), { status: "shipped" });
await assert.rejects(async () => Schema.decodeUnknownSync(Order)({ status: "lost" }), (error: Error) => error.message.includes("\"pending\""));
assert.deepStrictEqual<unknown>(Schema.encodeSync(Order)({ status: "shipped" }), { status: "shipped" });
