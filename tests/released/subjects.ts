// Defines the enums and unions whose stored forms are in stored-1.json. Each union is listed with
// the data that was stored.
import { defineEnum, defineUnion, extend, fromNative, lazy, loose, omit } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forValibot from "@polyenum/valibot";
import { enumOf, listOf, openOf, optionalOf, recordOf, unionOf } from "@polyenum/zod";
import { Type } from "@sinclair/typebox";
import * as t from "io-ts";
import * as v from "valibot";
import * as z from "zod";

const Priority = defineEnum({ low: 0, high: 1 });

export const enums = {
  names: defineEnum(["author", "editor"]),
  integers: defineEnum({ below: -1, zero: 0, wide: Number.MAX_SAFE_INTEGER }),
  codes: defineEnum({ none: "", quoted: "it's", truck: "🚚", digits: "10" }),
  counted: defineEnum(["first", ["tenth", 10], "next"], { startAt: 3 }),
  extended: extend(omit(defineEnum(["a", "b", "c"], { startAt: 0 }), ["c"]), ["d"]),
  native: fromNative({ 0: "Default", 1: "High", Low: 0, Default: 0, High: 1 }),
  byName: defineEnum({ a: 5, b: 6 }, { accept: "name", normalize: loose }),
  byValue: defineEnum({ a: "A", b: "B" }, { accept: "value", fallback: () => "a" }),
};

const Message = defineUnion(
  {
    ping: {},
    alert: { priority: Priority, text: z.string().optional() },
    forward: { message: lazy(() => Message) },
  },
  { tag: "kind", tags: defineEnum({ ping: 1, alert: 2, forward: 5 }) },
);
const alert = { kind: "alert", priority: "high" };

const Fields = defineUnion({
  zod: {
    one: enumOf(Priority),
    maybe: optionalOf(Priority),
    list: listOf(Priority),
    open: openOf(Priority),
    record: recordOf(Priority, z.number()),
    messages: z.array(unionOf(Message)),
    at: z.coerce.date(),
  },
  valibot: { box: v.object({ list: forValibot.listOf(Priority) }) },
  ioTs: { one: forIoTs.standard(forIoTs.enumOf(Priority)), n: forIoTs.standard(t.number) },
  typeBox: { list: forTypeBox.standard(Type.Array(forTypeBox.enumOf(Priority))) },
  guard: { text: (input) => typeof input === "string" },
});

export const unions = {
  message: [
    Message,
    [{ kind: "ping" }, alert, { ...alert, text: "Fire" }, { kind: "forward", message: alert }],
  ],
  fields: [
    Fields,
    [
      {
        type: "zod",
        one: "high",
        list: ["low", "high"],
        open: "low",
        record: { low: 1, high: 2 },
        messages: [alert],
        at: new Date(86_400_000),
      },
      { type: "valibot", box: { list: ["high"] } },
      { type: "ioTs", one: "low", n: 1.5 },
      { type: "typeBox", list: ["high"] },
      { type: "guard", text: "" },
    ],
  ],
};
