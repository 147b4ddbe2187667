// Makes a few calls to each package. runtimes.test.ts runs this file on each JavaScript runtime, so
// the file must not use any Node API.
import { defineEnum, defineUnion, labelOf, loose } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import { checkConstraint } from "@polyenum/sql";
import * as forTypeBox from "@polyenum/typebox";
import * as forTypeBox1 from "@polyenum/typebox/v1";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { Type } from "@sinclair/typebox";
import * as Type1 from "typebox";
import * as v from "valibot";
import * as z from "zod";

function attempt(call) {
  try {
    return call();
  } catch (error) {
    return error instanceof EvalError ? "EvalError" : "refused";
  }
}

export function results() {
  const Status = defineEnum({ pending: 0, in_transit: 1 }, { normalize: loose });
  const Event = defineUnion({ moved: { to: Status } });
  const decoderFor = (api, { Object: ObjectOf }) =>
    api.decoderOf(ObjectOf({ s: api.enumOf(Status), l: api.listOf(Status) }));
  const [decode, decode1] = [decoderFor(forTypeBox, Type), decoderFor(forTypeBox1, Type1)];
  const parsers = [
    (s) => z.object({ s: forZod.enumOf(Status) }).parse({ s }).s,
    (s) => v.parse(forValibot.enumOf(Status), s),
    (s) => forIoTs.enumOf(Status).decode(s).right ?? "refused",
    (s) => decode({ s, l: [s] }).s,
    (s) => decode1({ s, l: [s] }).s,
    (s) => Event.parse({ type: "moved", to: s }).to,
  ];
  return {
    parsed: parsers.map((parse) => ["1", "In Transit", ""].map((s) => attempt(() => parse(s)))),
    label: labelOf(Status, "in_transit"),
    check: checkConstraint(Status, { column: "s", dialect: "postgres" }),
    allowsEval: attempt(() => new Function("return true")()) === true,
  };
}
