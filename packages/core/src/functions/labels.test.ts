import { describe, expect, test } from "vitest";
import {
  compare,
  defineEnum,
  EnumError,
  extend,
  labelOf,
  omit,
  pick,
  selectOptions,
  toJsonSchema,
  withDetails,
  withOptions,
} from "../index.ts";

// TypeScript compiles `enum Role { Guest, SuperAdmin = 5, Root = 5 }` to this object, if a
// namespace of the same name adds the function `parse`.
const Role = { 0: "Guest", 5: "Root", Guest: 0, SuperAdmin: 5, Root: 5, parse() {} };
const Prisma = { READ_ONLY: "READ_ONLY", USER: "USER" };
const Plan = defineEnum({
  old: { value: 1, deprecated: true, meta: { de: "Alt" } },
  free: { value: 2, label: "Free of charge", meta: { de: "Gratis" } },
  older: { value: 3, deprecated: true },
});
const labels = (X, options) => selectOptions(X, options).map(({ label }) => label);

describe("a native enum", () => {
  test.each([
    [Role, [0, 5], ["Guest", "Super admin"]],
    [Prisma, ["READ_ONLY", "USER"], ["Read only", "User"]],
    [{ InProgress: "wip", None: "" }, ["wip", ""], ["In progress", "None"]],
    [
      ["jet_ski", "USD", "jet_ski"],
      ["jet_ski", "USD"],
      ["Jet ski", "USD"],
    ],
    [
      [10, -1.5, "10"],
      [10, -1.5, "10"],
      ["10", "-1.5", "10"],
    ],
    [[], [], []],
  ])("%j has labels made from its keys", (X, values, texts) => {
    expect(selectOptions(X)).toEqual(values.map((value, at) => ({ value, label: texts[at] })));
    expect(values.map((value) => labelOf(X, value))).toEqual(texts);
  });

  test.each(["Guest", "0", 1, undefined, null, "toString"])("has no member %j", (stray) => {
    expect(() => labelOf(Role, stray)).toThrow(EnumError);
    expect(() => compare(Role, 0, stray)).toThrow("expected 0, 5");
    expect(() => compare(Role, stray, stray)).toThrow(EnumError);
  });

  test("gives translate the key as the name", () => {
    const translate = (name, label, member) => `${name}/${label}/${member.value}`;
    expect(labelOf(Role, 5, { translate })).toBe("SuperAdmin/Super admin/5");
  });

  test("is read again after the app changes it", () => {
    const list = ["a", "b"];
    expect(compare(list, "a", "b")).toBeLessThan(0);
    list.reverse();
    expect(compare(list, "a", "b")).toBeGreaterThan(0);
    list.push("c");
    expect(labels(list)).toEqual(["B", "A", "C"]);
  });

  test.each([undefined, null, "a", new Set(["a"])])("%o is not one", (given) => {
    expect(() => selectOptions(given)).toThrow("give a TypeScript enum, a plain object or a list");
  });
});

test.each([
  [undefined, ["free"]],
  [null, ["free"]],
  ["", ["free"]],
  ["free", ["free"]],
  ["older", ["free", "older"]],
  [
    ["older", null, "old", undefined, "old"],
    ["old", "free", "older"],
  ],
])("include: %j gives %j", (include, names) => {
  expect(selectOptions(Plan, { include }).map(({ value }) => value)).toEqual(names);
});

test("include takes a name under any accept, and refuses what is no member", () => {
  const ByValue = withOptions(Plan, { accept: "value" });
  expect(selectOptions(ByValue, { include: "old" })[0]).toEqual({ value: 1, label: "Old" });
  expect(() => selectOptions(Plan, { include: "gone" })).toThrow('Invalid value "gone"');
});

test("a badge and a select show the same translation", () => {
  const translate = (_name, _label, member) => member.meta?.de;
  const texts = ["Alt", "Gratis", "Older"];
  expect(Plan.names.map((name) => labelOf(Plan, name, { translate }))).toEqual(texts);
  expect(labels(Plan, { translate, include: Plan.names })).toEqual(texts);
});

test("compare follows the declared order, not the values", () => {
  const Priority = defineEnum({ low: 9, mid: 1, high: 5 });
  const sorted = ["high", "low", "mid", "low"].sort((a, b) => compare(Priority, a, b));
  expect(sorted).toEqual(["low", "low", "mid", "high"]);
  expect(compare(Priority, "mid", "mid")).toBe(0);
  expect(compare({ Low: 9, Mid: 1 }, 9, 1)).toBeLessThan(0);
  expect(() => compare(Priority, "low", 1)).toThrow(EnumError);
});

describe.each([
  [["LOW", "MID", "HIGH"], "parseURL", "Parse URL"],
  [["USD", "EUR"], "USDT", "USDT"],
  [["NOT_FOUND", "other"], "GONE", "GONE"],
])("an enum derived from %j", (names, added, addedLabel) => {
  const Parent = defineEnum(names, { annotate: true });
  const [first] = names;
  const derivations = [
    (E) => omit(E, E.names.slice(1)),
    (E) => pick(E, [first]),
    (E) => (E.is(added) ? E : extend(E, [added])),
    (E) => withOptions(E, { name: "e" }),
    (E) => withDetails(E, { [first]: { description: "First" } }),
  ];

  test("keeps its parent's labels through any two steps", () => {
    for (const E of derivations.flatMap((one) => derivations.map((two) => two(one(Parent))))) {
      expect(labelOf(E, first)).toBe(labelOf(Parent, first));
      expect(toJsonSchema(E, { io: "input" }).oneOf[0].title).toBe(labelOf(Parent, first));
    }
  });

  test(`shows a new member ${added} as ${addedLabel}`, () => {
    expect(labelOf(extend(Parent, [added]), added)).toBe(addedLabel);
  });
});
