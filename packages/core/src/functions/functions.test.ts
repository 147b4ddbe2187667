import { describe, expect, test } from "vitest";
import {
  defineEnum,
  diffEnums,
  extend,
  fromNative,
  labelOf,
  match,
  omit,
  pick,
  selectOptions,
  toCEnum,
  toJsonSchema,
  withOptions,
} from "../index.ts";

const Status = defineEnum(
  {
    pending: 0,
    shipped: { value: 5, label: "On its way", aliases: ["sent"] },
    lost: { value: 6, deprecated: true },
  },
  { name: "Status" },
);

describe("derived enums", () => {
  test("carry values, details and options over", () => {
    const Picked = pick(Status, ["lost", "shipped"]);
    expect(Picked.members).toEqual([
      { ...Status.members[1], index: 0 },
      { ...Status.members[2], index: 1 },
    ]);
    expect(Picked.options).toEqual(Status.options);
    expect(omit(Status, ["pending"]).members).toEqual(Picked.members);
  });

  test("extend counts on from the last member", () => {
    expect(extend(Status, ["held", ["gone", 20]]).values).toEqual([0, 5, 6, 7, 20]);
    expect(extend(defineEnum(["a"]), ["b"]).values).toEqual(["a", "b"]);
  });

  test("withOptions replaces some options and leaves the original alone", () => {
    const ByName = withOptions(Status, { accept: "name" });
    expect([ByName.cast(5), Status.cast(5), ByName.options.name]).toEqual([
      undefined,
      "shipped",
      "Status",
    ]);
    expect(withOptions(ByName, { accept: undefined }).cast(5)).toBe("shipped");
  });

  test("are checked like any definition", () => {
    expect(() => pick(Status, ["nope"])).toThrow('"nope"');
    expect(() => omit(Status, Status.names)).toThrow("at least one member");
    expect(() => extend(Status, { other: 5 })).toThrow('"shipped" and "other" share 5');
  });
});

test("fromNative tells a reverse mapping from a string value that names a member", () => {
  expect(fromNative({ "-1": "Low", Low: -1 }).names).toEqual(["Low"]);
  expect(fromNative({ A: "x", B: "x" }).member("A").aliases).toEqual(["B"]);
  expect(() => fromNative({ 0: "A", A: 0, B: "b" })).toThrow("only strings or only safe integers");
});

describe("match", () => {
  test("calls the member's case, or otherwise", () => {
    expect(match(Status, "lost", { lost: (name) => `${name}!` })).toBe("lost!");
    expect(match(Status, "pending", { lost: () => 1 }, (name) => name)).toBe("pending");
  });

  test("does not take an inherited property for a case", () => {
    expect(match(defineEnum(["toString"]), "toString", {}, () => "otherwise")).toBe("otherwise");
  });

  test("throws for a missing case or a non-member", () => {
    expect(() => match(Status, "lost", {})).toThrow('no case for "lost"');
    expect(() => match(Status, "nope", { nope: () => 1 })).toThrow('Invalid Status "nope"');
  });
});

describe("labels", () => {
  test.each([
    ["jet_ski", "Jet ski"],
    ["jetSki", "Jet ski"],
    ["JetSki", "Jet ski"],
    ["jet-ski", "Jet ski"],
    ["NOT_FOUND", "Not found"],
    ["USD", "USD"],
    ["parseURL", "Parse URL"],
    ["HTTPError", "HTTP error"],
    ["été", "Été"],
    ["utc-1", "Utc-1"],
    ["_", "_"],
    ["iOS", "iOS"],
    ["iOSApp", "iOS app"],
    ["old_iOS", "Old iOS"],
    ["pH", "pH"],
    ["xAxis", "X axis"],
    ["macOS", "Mac OS"],
  ])("%s is %j", (name, label) => {
    expect(labelOf(defineEnum([name]), name)).toBe(label);
  });

  test("labelling every member reads the names a fixed number of times", () => {
    const E = defineEnum(Array.from({ length: 1000 }, (_, index) => `MEMBER_${index}`));
    let reads = 0;
    const Watched = Object.create(E, { names: { get: () => ++reads && E.names } });
    expect(E.names.map((name) => labelOf(Watched, name)).at(-1)).toBe("Member 999");
    expect(reads).toBeLessThan(5);
  });

  test("selectOptions leaves out deprecated members, and translates", () => {
    expect(selectOptions(Status)).toEqual([
      { value: "pending", label: "Pending" },
      { value: "shipped", label: "On its way" },
    ]);
    const translate = (name) => ({ pending: "Offen" })[name];
    expect(selectOptions(withOptions(Status, { accept: "value" }), { translate })).toEqual([
      { value: 0, label: "Offen" },
      { value: 5, label: "On its way" },
    ]);
  });
});

describe("toJsonSchema", () => {
  const names = { title: "Status", type: "string", enum: ["pending", "shipped", "lost"] };
  const values = { title: "Status", type: "integer", enum: [0, 5, 6] };
  const varnames = { "x-enum-varnames": names.enum };

  test.each([
    [{}, { io: "output" }, names],
    [{}, { io: "input" }, { title: "Status", enum: Status.spellings }],
    [
      { accept: "name" },
      { io: "input" },
      { ...names, enum: ["pending", "shipped", "sent", "lost"] },
    ],
    [{ accept: "value" }, { io: "input" }, values],
    [{}, { io: "input", target: "openapi-3.0" }, { ...values, ...varnames }],
    [{ encodeAs: "name" }, { io: "input", target: "openapi-3.1" }, { ...names, ...varnames }],
    [
      { accept: "name", encodeAs: "value" },
      { io: "input", target: "openapi-3.0" },
      { ...names, ...varnames },
    ],
    [{ accept: "name" }, { io: "input", target: "openapi-3.0" }, { ...names, ...varnames }],
  ])("with %j and %j", (options, asked, json) => {
    expect(toJsonSchema(withOptions(Status, options), asked)).toEqual(json);
  });

  test("gives OpenAPI the members' descriptions", () => {
    const E = defineEnum({ a: { description: "The first" }, b: {} });
    const described = (target) => toJsonSchema(pick(E, ["a", "b"]), { io: "input", target });
    expect(described("openapi-3.1")["x-enum-descriptions"]).toEqual(["The first", ""]);
    expect(described("draft-07")).toEqual({ type: "string", enum: ["a", "b"] });
  });

  test("needs a side", () => {
    expect(() => toJsonSchema(Status, {})).toThrow("io");
    expect(() => toJsonSchema(Status)).toThrow("toJsonSchema needs");
  });
});

describe("toCEnum", () => {
  test("writes explicit values", () => {
    expect(toCEnum(Status, { prefix: "S_" })).toBe(
      "enum Status {\n  S_pending = 0,\n  S_shipped = 5,\n  S_lost = 6\n};\n",
    );
  });

  test.each([
    [defineEnum({ "in-progress": 1 }), '"in-progress" is not a C identifier'],
    [defineEnum({ "a};\n": 1 }), "is not a C identifier"],
    [defineEnum({ default: 1 }), '"default" is reserved in C'],
    [defineEnum({ a: 1 }, { name: "order status" }), '"order status" is not a C identifier'],
    [defineEnum({ a: 2 ** 31 }), "32-bit integer"],
    [defineEnum(["a"]), "32-bit integer"],
  ])("refuses what C cannot hold (%#)", (E, problem) => {
    expect(() => toCEnum(E)).toThrow(problem);
  });
});

describe("diffEnums", () => {
  const none = { added: [], removed: [], renamed: [], revalued: [], breaking: false };
  const counted = (...entries) => defineEnum(entries, { startAt: 0 });
  const renamed = [{ from: "b", to: "c" }];

  test.each([
    [["a", "b"], {}],
    [["a", "b", "c"], { added: ["c"] }],
    [["a"], { removed: ["b"], breaking: true }],
    [["a", "c"], { renamed, breaking: true }],
    [["a", ["c", { aliases: ["b"] }]], { renamed }],
    [["a", "c", "b"], { added: ["c"], revalued: [{ name: "b", from: 1, to: 2 }], breaking: true }],
  ])("from a, b to %j", (after, changes) => {
    expect(diffEnums(counted("a", "b"), counted(...after))).toEqual({ ...none, ...changes });
  });

  test.each([
    ["an alias is dropped", { a: 0, b: 1 }, {}, true],
    ["an alias is moved", { a: 0, b: { value: 1, aliases: ["old"] } }, {}, true],
    ["accept narrows", { a: { value: 0, aliases: ["old"] }, b: 1 }, { accept: "name" }, true],
    ["a rename keeps only the name", { c: { value: 0, aliases: ["a"] }, b: 1 }, {}, true],
    ["a rename keeps both", { c: { value: 0, aliases: ["a", "old"] }, b: 1 }, {}, false],
    ["an alias is added", { a: { value: 0, aliases: ["old", "new"] }, b: 1 }, {}, false],
  ])("when %s", (_title, after, options, breaking) => {
    const before = defineEnum({ a: { value: 0, aliases: ["old"] }, b: 1 });
    expect(diffEnums(before, defineEnum(after, options)).breaking).toBe(breaking);
  });

  test.each([{ normalize: String }, { fallback: () => "a" }, { reserved: [1] }])(
    "giving up %o is breaking",
    (options) => {
      const before = defineEnum({ a: 0 }, options);
      expect(diffEnums(before, defineEnum({ a: 0, b: 1 })).breaking).toBe(true);
      expect(diffEnums(before, defineEnum({ a: 0, b: 2 }, options)).breaking).toBe(false);
    },
  );

  test.each(["any", "value"])(
    "a harmless change hides no earlier one, with accept: %s",
    (accept) => {
      const before = defineEnum({ a: 0, b: 1 }, { accept });
      const after = defineEnum({ x: 0, y: { value: 1, aliases: ["b"] } }, { accept });
      expect(diffEnums(before, after).breaking).toBe(true);
    },
  );
});
