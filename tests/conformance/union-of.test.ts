// Checks that `unionOf` agrees with core's own parsing of a union in every adapter.
import { defineEnum, defineUnion, extend, lazy, loose, toJsonSchema } from "@polyenum/core";
import Ajv from "ajv";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { adapters, outcome, zodHasStandardJsonSchema } from "../support/adapters.ts";

const Priority = defineEnum({ low: 0, high: 1 });
const Kind = defineEnum({ ping: 1, alert: 2, forward: 3 }, { normalize: loose });

function nested(levels, wrap, leaf) {
  let value = leaf;
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

describe.each(adapters)("unionOf in $name", (adapter) => {
  const { unionOf, enumOf, standard: field = (schema) => schema } = adapter.api;
  const [number, string, positive, byte] = [
    adapter.number,
    adapter.string,
    adapter.positive,
    adapter.byte,
  ].map((s) => field(s));

  /**
   * Parses the input with both the adapter and core, and checks that they agree. Returns the parsed
   * value, or a short description of each issue.
   */
  function parse(U, input) {
    const schema = unionOf(U);
    const { failure, value } = adapter.run(schema, input);
    const core = U.safeParse(input);
    if (!failure) {
      expect(core).toEqual({ success: true, data: value });
      return value;
    }
    const issues = adapter.api.issuesOf(failure, input, schema);
    const gist = ({ code, path, expected }) => ({ code, path, expected });
    expect(issues.map(gist)).toEqual(core.issues.map(gist));
    // `received` is compared by identity, because the input may be nested too deeply for `toEqual`.
    expect(
      issues.every(({ received }, index) => Object.is(received, core.issues[index].received)),
    ).toBe(true);
    return issues.map(({ code, path }) => `${code} at ${path.join(".")}`);
  }

  const Shape = defineUnion({
    circle: { radius: positive },
    rectangle: { width: positive, height: positive },
    triangle: {},
  });

  test("Shape", () => {
    expect(parse(Shape, { type: "circle", radius: 5, extra: 1 })).toEqual({
      type: "circle",
      radius: 5,
    });
    expect(parse(Shape, { type: "rectangle", width: 1, height: 2 })).toEqual(
      Shape.of.rectangle({ width: 1, height: 2 }),
    );
    expect(parse(Shape, "triangle")).toEqual(Shape.of.triangle());
    expect(parse(Shape, { type: "rectangle", width: -1, radius: 5 })).toEqual([
      "other at width",
      "other at height",
    ]);
    expect(parse(Shape, "circle")).toEqual(["other at "]);
  });

  test.each([
    [{ type: "square", radius: -1 }, "invalid_member at type"],
    [{ type: "" }, "required at type"],
    [{ radius: 5 }, "required at type"],
    ["square", "invalid_member at "],
    [null, "required at "],
    [[], "invalid_member at "],
  ])("a bad tag is one issue: %j", (input, issue) => {
    expect(parse(Shape, input)).toEqual([issue]);
    expect(adapter.errors(adapter.run(unionOf(Shape), input).failure)).toHaveLength(1);
  });

  test("Color", () => {
    const Color = defineUnion({
      hex: { code: field(adapter.matching(/^#[0-9a-f]{6}$/)) },
      rgb: { r: byte, g: byte, b: byte },
    });
    expect(parse(Color, { type: "hex", code: "#00ff7f" })).toEqual(
      Color.of.hex({ code: "#00ff7f" }),
    );
    expect(parse(Color, { type: "hex", code: "green" })).toEqual(["other at code"]);
    expect(parse(Color, { type: "rgb", r: 256, g: 1.5, b: 0 })).toEqual([
      "other at r",
      "other at g",
    ]);
    expect(() => Color.of.rgb({ r: 0, g: 0, b: -1 })).toThrow("(at b)");
    expect(() => Color.of.rgb({ r: 0, g: 0, b: 0, bleu: 0 })).toThrow(
      'Unknown field "bleu" of "rgb"',
    );
  });

  const Game = defineUnion({
    player: { score: number },
    cpu: { score: number },
    tie: { score: number },
    previous: { result: lazy(() => Game) },
  });
  const games = (levels, score = 1) =>
    nested(levels, (result) => ({ type: "previous", result }), { type: "tie", score });

  test("Game result", () => {
    expect(parse(Game, games(3))).toEqual(games(3));
    expect(parse(Game, games(3, "x"))).toEqual(["other at result.result.score"]);
  });

  test("a generic Result, specialised twice and tightened once", () => {
    const Result = (ok, error) => defineUnion({ ok: { value: ok }, error: { reason: error } });
    const [Count, Drawing] = [Result(number, string), Result(Shape, Priority)];
    const Positive = extend(Count, { ok: { value: positive } });
    expect(parse(Count, { type: "ok", value: -1 })).toEqual({ type: "ok", value: -1 });
    expect(parse(Positive, { type: "ok", value: -1 })).toEqual(["other at value"]);
    expect(parse(Positive, { type: "error", reason: "no" })).toEqual({
      type: "error",
      reason: "no",
    });
    expect(parse(Drawing, { type: "ok", value: "triangle" })).toEqual({
      type: "ok",
      value: { type: "triangle" },
    });
    expect(parse(Drawing, { type: "error", reason: 7 })).toEqual(["invalid_member at reason"]);
  });

  test("a message with an integer tag and an enum round-trips", () => {
    const Message = defineUnion(
      {
        ping: {},
        alert: { priority: Priority, text: string },
        forward: { message: lazy(() => Message) },
      },
      { tag: "kind", tags: Kind },
    );
    const message = Message.of.forward({
      message: Message.of.alert({ priority: "high", text: "Fire" }),
    });
    const wire = JSON.parse(JSON.stringify(Message.dump(message)));
    expect(wire).toEqual({ kind: 3, message: { kind: 2, priority: 1, text: "Fire" } });
    expect([Message.load(wire), parse(Message, wire)]).toEqual([message, message]);
    expect(parse(Message, { kind: " PING " })).toEqual({ kind: "ping" });
    if (adapter.encode) expect(adapter.encode(unionOf(Message), message)).toEqual(wire);
  });

  test("its own validator's field keeps its native issue", () => {
    const Holder = defineUnion({ held: { box: field(adapter.object({ n: adapter.positive })) } });
    const own = adapter.object({
      shapes: adapter.array(adapter.object({ box: adapter.object({ n: adapter.positive }) })),
    });
    const input = { shapes: [{ type: "held", box: { n: -1 } }] };
    const compare = () => {
      const { failure } = adapter.run(
        adapter.object({ shapes: adapter.array(unionOf(Holder)) }),
        input,
      );
      // TypeBox 0.34 nests the fields' errors inside one error, as it does for its own unions.
      const found = adapter.errors(
        adapter.family === "typebox" ? [...failure[0].errors[0]] : failure,
      );
      const expected = adapter.errors(adapter.run(own, input).failure);
      // An io-ts error lists each codec on the path to the bad value. The first three entries are
      // ignored, because their names include the name of `unionOf`'s codec, which the plain schema
      // lacks.
      const below = (error) =>
        error.context ? { ...error, context: error.context.slice(3) } : error;
      expect(found.map(below)).toEqual(expected.map(below));
    };
    compare();
    adapter.localize?.(compare);
  });

  test("another validator's issue keeps its message and path", () => {
    const other =
      adapter.family === "zod"
        ? v.array(v.number("Not a number"))
        : z.array(z.number("Not a number"));
    const Mixed = defineUnion({ mixed: { list: other, text: (x) => typeof x === "string" } });
    const input = { type: "mixed", list: [1, "x"], text: "" };
    expect(outcome(adapter, unionOf(Mixed), input).issues).toEqual([
      { code: "other", path: ["list", 1], received: "x", expected: [], message: "Not a number" },
    ]);
    expect(adapter.errors(adapter.run(unionOf(Mixed), input).failure)).toMatchObject([
      { message: "Not a number" },
    ]);
    expect(parse(Mixed, { type: "mixed", list: [], text: 1 })).toEqual(["other at text"]);
  });

  test("an adapter's schemas work as fields, and may be absent", () => {
    const { optionalOf, listOf } = adapter.api;
    const Task = defineUnion({
      task: {
        now: field(enumOf(Priority)),
        next: field(optionalOf(Priority)),
        past: field(listOf(Priority)),
      },
    });
    expect(parse(Task, { type: "task", now: 1 })).toStrictEqual({
      type: "task",
      now: "high",
      past: [],
    });
    expect(parse(Task, { type: "task", now: 1, past: [0, 9] })).toEqual([
      "invalid_member at past.1",
    ]);
  });

  describe("deep input", () => {
    const Tree = defineUnion({
      leaf: {},
      pair: { left: lazy(() => Tree), right: lazy(() => Tree) },
      // Unlike `pair`, this variant recurses through the validator's own array schema.
      branch: { children: lazy(() => field(adapter.array(unionOf(Tree)))) },
    });
    const branches = (levels, leaf = { type: "leaf" }) =>
      nested(levels, (child) => ({ type: "branch", children: [child] }), leaf);
    const pair = { type: "pair" };
    Object.assign(pair, { left: pair, right: pair });
    const branch = { type: "branch", children: [] };
    branch.children.push(branch, branch);

    test("200 levels are fine", () => {
      expect(parse(Game, games(200))).toEqual(games(200));
      expect(parse(Tree, branches(200))).toEqual(branches(200));
      expect(parse(Tree, branches(200, { type: "x" }))).toEqual([
        `invalid_member at ${"children.0.".repeat(199)}type`,
      ]);
    });

    test.runIf(adapter.encode)("encoding does not double its work at each level", () => {
      let checks = 0;
      const Counted = defineUnion({
        leaf: { n: () => ++checks > 0 },
        branch: { children: lazy(() => field(adapter.array(unionOf(Counted)))) },
      });
      const tree = branches(12, { type: "leaf", n: 1 });
      expect(adapter.encode(unionOf(Counted), tree)).toEqual(tree);
      expect(checks).toBeLessThan(50);
    });

    // TypeBox's `Value.Parse` is skipped, because it overflows the stack while cloning very deep or
    // cyclic input, before any schema sees that input.
    test.skipIf(adapter.name.includes("Parse")).each([
      ["201 levels", Game, () => games(201)],
      ["100,000 levels", Game, () => games(100_000)],
      ["100,000 levels through the validator", Tree, () => branches(100_000)],
      ["a cycle with two branches", Tree, () => pair],
      ["a cycle through the validator", Tree, () => branch],
    ])("%s is one issue", (_title, U, make) => {
      const input = make();
      expect(parse(U, input)).toEqual(["other at "]);
      expect(adapter.errors(adapter.run(unionOf(U), input).failure).length).toBe(1);
      expect(U.is(input)).toBe(false);
      expect(parse(Game, games(2))).toEqual(games(2));
    });

    // Only zod and TypeBox run this test. The schemas of valibot and zod/mini do not implement
    // Standard JSON Schema, so core cannot describe such fields.
    test.runIf(/^zod(,|$)|TypeBox/.test(adapter.name))(
      "a recursive union's JSON Schema works alone and nested",
      () => {
        const [good, bad] = [branches(3), branches(3, { type: "x" })];
        if (adapter.family !== "zod" || zodHasStandardJsonSchema) {
          const alone = new Ajv().compile(toJsonSchema(Tree, { io: "input", target: "draft-07" }));
          expect([alone(good), alone(bad)]).toEqual([true, false]);
        }
        const json = adapter.jsonSchema(
          adapter.object({ tree: unionOf(Tree), game: unionOf(Game) }),
        );
        const check = new Ajv().compile({ ...json, $schema: undefined });
        const inputs = [
          [good, games(3)],
          [bad, games(3)],
          [good, games(3, "x")],
        ];
        expect(inputs.map(([tree, game]) => check({ tree, game }))).toEqual([true, false, false]);
      },
    );
  });

  const readsZod = adapter.jsonSchema && (adapter.family === "zod" || zodHasStandardJsonSchema);
  test.runIf(readsZod)("exports JSON Schema from any validator's fields", () => {
    const json = adapter.jsonSchema(
      unionOf(defineUnion({ a: { n: z.number(), p: Priority }, b: {} })),
    );
    const check = new Ajv().compile({ ...json, $schema: undefined });
    expect(
      [
        { type: "a", n: 1, p: "low" },
        { type: "a", n: "x", p: "low" },
      ].map((x) => check(x)),
    ).toEqual([true, false]);
  });

  test("an asynchronous field gets an error that names it", () => {
    const Slow = defineUnion({ slow: { id: z.string().refine(async () => true) } });
    const input = { type: "slow", id: "a" };
    for (const run of [() => Slow.parse(input), () => adapter.run(unionOf(Slow), input)]) {
      expect(run).toThrow('field "id" of "slow" is asynchronous');
    }
  });

  test("a __proto__ key changes no prototype", () => {
    const value = parse(
      Shape,
      JSON.parse('{ "type": "circle", "radius": 1, "__proto__": { "admin": true } }'),
    );
    expect([Object.getPrototypeOf(value), value.admin, {}.admin]).toEqual([
      Object.prototype,
      undefined,
      undefined,
    ]);
  });
});
