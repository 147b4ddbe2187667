import { describe, expect, test } from "vitest";
import { defineEnum, EnumError, loose } from "../index.ts";

const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent", 7] } });
const messageFor = (E, input) => E.safeParse(input).issues[0].message;

describe("a bad definition", () => {
  test.each([
    [[], "at least one member"],
    [{}, "at least one member"],
    [["a", " "], 'member 1 is named " "'],
    [["a", 1], "member 1 is named 1"],
    [["a", "a"], '"a" is listed twice: remove one'],
    [{ a: 1, b: 1 }, '"a" and "b" share 1: give each member its own name, value and aliases'],
    [[["a", 2], ["b", 1], "c"], '"a" and "c" share 2'],
    [{ a: 1, b: "B" }, '"b" has the value "B": use only strings or only safe integers'],
    [{ a: 1.5 }, '"a" has the value 1.5'],
    [{ a: 2 ** 53 }, '"a" has the value 9007199254740992'],
    [[["a", Number.MAX_SAFE_INTEGER], "b"], '"b" has the value 9007199254740992'],
    [{ a: Number.NaN }, '"a" has the value NaN'],
    [{ a: null }, '"a" has the value'],
    [{ a: true }, '"a" has the value'],
    [{ a: "b", b: "a" }, '"a" and "b" share "b"'],
    [
      [
        ["10", 1],
        ["b", 10],
      ],
      '"10" and "b" share "10"',
    ],
    [{ a: { aliases: ["b"] }, b: {} }, '"a" and "b" share "b"'],
    [{ a: { aliases: [""] } }, '"a" has invalid aliases'],
    [{ a: { aliases: "abc" } }, '"a" has invalid aliases'],
  ])("%j throws: %s", (definition, problem) => {
    expect(() => defineEnum(definition)).toThrow(problem);
  });

  test("throws for an unknown accept, under which nothing would cast", () => {
    expect(() => defineEnum(["a"], { accept: "names" })).toThrow('unknown accept "names"');
  });

  test("throws for startAt beside strings, and for a clash that accept would hide", () => {
    expect(() => defineEnum({ a: "A" }, { startAt: 1 })).toThrow('"a" has the value "A"');
    expect(() => defineEnum({ a: "b", b: "a" }, { accept: "value" })).toThrow("share");
  });
});

describe("the enum object", () => {
  test("reflects its members in order", () => {
    expect(Status.names).toEqual(["pending", "shipped"]);
    expect(Status.values).toEqual([0, 1]);
    expect(Status.enum).toEqual({ pending: "pending", shipped: "shipped" });
    expect(Status.spellings).toEqual(["pending", 0, "0", "shipped", "sent", 7, "7", 1, "1"]);
    expect(Status.member("shipped")).toEqual({
      name: "shipped",
      value: 1,
      index: 1,
      aliases: ["sent", 7],
      deprecated: false,
    });
    expect(() => Status.member("sent")).toThrow(EnumError);
  });

  test("is frozen, and does not follow later changes to its definition", () => {
    const aliases = ["x"];
    const E = defineEnum({ a: { aliases } });
    aliases.push("y");
    expect(E.member("a").aliases).toEqual(["x"]);
    const parts = [E, E.names, E.values, E.members, E.members[0], E.enum, E.spellings, E.options];
    expect(parts.filter((part) => !Object.isFrozen(part))).toEqual([]);
  });

  test("its functions work detached", () => {
    expect([1, "0", "x"].map(Status.cast)).toEqual(["shipped", "pending", undefined]);
    expect(["sent", 0, Symbol.for("shipped")].map(Status.dump)).toEqual([1, 0, 1]);
    expect(["shipped", "sent", 1, undefined].filter(Status.is)).toEqual(["shipped"]);
  });

  test("load takes only values, as drivers return them", () => {
    expect([1, "1", 1n, 0n].map(Status.load)).toEqual(["shipped", "shipped", "shipped", "pending"]);
    for (const stored of ["shipped", "sent", 7, "01", null, false, 2n ** 64n]) {
      expect(() => Status.load(stored)).toThrow(/expected 0, 1$/);
    }
    expect(() => defineEnum({ one: "1" }).load(1n)).toThrow(EnumError);
  });

  test("equals compares members, and two non-members are not equal", () => {
    expect(
      [
        ["sent", 1],
        ["pending", 1],
        ["x", "x"],
        [undefined, undefined],
      ].map(([a, b]) => Status.equals(a, b)),
    ).toEqual([true, false, false, false]);
  });

  test("names dump and values load whatever accept says", () => {
    const [ByName, ByValue] = ["name", "value"].map((accept) => defineEnum({ a: 1 }, { accept }));
    expect([ByValue.dump("a"), ByName.load(1), ByValue.equals("a", 1)]).toEqual([1, "a", true]);
    expect(() => ByName.dump(1)).toThrow(EnumError);
  });

  test("is a Standard Schema", () => {
    const { validate, version } = Status["~standard"];
    expect([version, validate("1")]).toEqual([1, { value: "shipped" }]);
    expect(validate("x")).toEqual({ issues: Status.safeParse("x").issues });
  });
});

describe("options", () => {
  test("an exact spelling wins, and shared normalized text matches neither", () => {
    const E = defineEnum(["a_b", "ab", "c"], { normalize: loose });
    expect(["a_b", "ab", "A B", "C"].map(E.cast)).toEqual(["a_b", "ab", undefined, "c"]);
  });

  test("text over 1,000 characters is not normalized", () => {
    const E = defineEnum(["a"], { normalize: loose });
    expect([E.cast("A".padEnd(1000)), E.cast("A".padEnd(1001))]).toEqual(["a", undefined]);
  });

  test("fallback comes last, and is not asked about blank input", () => {
    const asked = [];
    const fallback = (input) => asked.push(input) && "other";
    const E = defineEnum(["a", "other"], { normalize: loose, fallback });
    expect(["A", "zzz", "", null].map(E.cast)).toEqual(["a", "other", undefined, undefined]);
    expect(asked).toEqual(["zzz"]);
  });

  test("a fallback that throws or names no member refuses the input", () => {
    const E = defineEnum(["a"], { fallback: (input) => input.toLowerCase() });
    expect(["A", "B", 1].map(E.cast)).toEqual(["a", undefined, undefined]);
  });
});

describe("messages", () => {
  test.each([
    ["Shipped", 'Invalid value "Shipped": did you mean "shipped"?'],
    [" shipped", 'Invalid value " shipped": did you mean "shipped"?'],
    ["1.0", 'Invalid value "1.0": did you mean "shipped"?'],
    [2, 'Invalid value 2: expected "pending", "shipped"'],
    [[1], 'Invalid value (an array): expected "pending", "shipped"'],
    ["", 'Missing value: expected "pending", "shipped"'],
  ])("%j: %s", (input, message) => {
    expect(messageFor(Status, input)).toBe(message);
    expect(() => Status.parse(input)).toThrow(message);
  });

  test("stay short for a large enum and a large input", () => {
    const E = defineEnum(Array.from({ length: 50 }, (_, index) => `member_${index}`));
    expect(messageFor(E, "x".repeat(1e6)).length).toBeLessThan(140);
    expect(E.safeParse("x").issues[0].expected).toHaveLength(50);
  });

  test("offer only what accept takes", () => {
    expect(messageFor(defineEnum({ a: 5 }, { accept: "value" }), "a")).toBe(
      'Invalid value "a": expected 5',
    );
    expect(messageFor(defineEnum({ a: 5 }, { accept: "value" }), "05")).toMatch("did you mean 5?");
    expect(messageFor(defineEnum({ a: 5 }, { accept: "name" }), "05")).toMatch('expected "a"');
  });

  test("can be replaced, except for stored data", () => {
    const E = defineEnum(["a"], { message: (issue) => `${issue.code}!` });
    expect(messageFor(E, "")).toBe("required!");
    expect(() => E.load("b")).toThrow('Invalid value "b"');
  });
});

describe("a message names the cause", () => {
  test.each([
    ["-1", 'Invalid value "-1": expected "pending", "shipped"'],
    ["0-1", 'Invalid value "0-1": expected "pending", "shipped"'],
    ["shipped-", 'Invalid value "shipped-": expected "pending", "shipped"'],
    ["Ship ped", 'Invalid value "Ship ped": did you mean "shipped"?'],
    ["00", 'Invalid value "00": did you mean "pending"?'],
    [true, 'Invalid value true: expected "pending", "shipped"'],
    [{}, 'Invalid value (an object): expected "pending", "shipped"'],
    [1n, 'Invalid value 1n: expected "pending", "shipped"'],
    [Symbol("sent"), 'Invalid value Symbol(sent): expected "pending", "shipped"'],
    [() => 1, 'Invalid value (a function): expected "pending", "shipped"'],
  ])("of %o", (input, message) => {
    expect(messageFor(Status, input)).toBe(message);
  });

  test.each([
    [[1, 2], 'member 0 is named 1: give text, as in ["a"] or { a: 1 }'],
    [{ 0: "Up", Up: 0 }, "fromNative for a TypeScript enum"],
    [{ Up: "up", parse() {} }, "fromNative for a TypeScript enum"],
    ["abc", 'give a list or an object, not "abc"'],
    [undefined, "give a list or an object, not undefined"],
  ])("of the definition %j", (definition, problem) => {
    expect(() => defineEnum(definition)).toThrow(problem);
  });
});

describe("reserved", () => {
  test("is skipped in counting", () => {
    const options = { startAt: 0, reserved: [0, 2, 3] };
    expect(defineEnum(["a", "b", ["c", 9], "d"], options).values).toEqual([1, 4, 9, 10]);
  });

  test.each([
    [{ a: 2 }, "2 is reserved"],
    [{ old: 1 }, '"old" is reserved'],
    [{ a: "old" }, '"old" is reserved'],
    [{ a: { aliases: ["old"] } }, '"old" is reserved'],
  ])("may not be used: %j", (definition, problem) => {
    expect(() => defineEnum(definition, { reserved: [2, "old"] })).toThrow(problem);
  });
});

describe("castLabels", () => {
  const members = { open: { value: 1, label: "Still open" }, in_review: 2 };

  test("makes explicit labels spellings, and no others", () => {
    const inputs = ["Still open", "In review", "STILL OPEN"];
    const cast = (options) => inputs.map(defineEnum(members, options).cast);
    expect(cast({})).toEqual([undefined, undefined, undefined]);
    expect(cast({ castLabels: true })).toEqual(["open", undefined, undefined]);
    expect(cast({ castLabels: true, accept: "value" })).toEqual(["open", undefined, undefined]);
    expect(cast({ castLabels: true, normalize: loose })).toEqual(["open", "in_review", "open"]);
  });

  test("refuses a label that two members have, and ignores a blank one", () => {
    const labelled = (label) => defineEnum({ a: { label }, b: { label } }, { castLabels: true });
    expect(() => labelled("Same")).toThrow('"a" and "b" share "Same"');
    expect(labelled("").cast("")).toBeUndefined();
  });
});
