// Holds the test cases for defining enums and casting input. Core and every adapter must pass the
// same cases.
import { defineEnum, fromNative, loose, withOptions } from "@polyenum/core";

export const Status = defineEnum({ pending: 0, shipped: { value: 1, aliases: ["sent"] } });

// This object is what TypeScript compiles `enum Direction { Up, Down, Top = Up }` to.
const Direction = { 0: "Top", 1: "Down", Up: 0, Down: 1, Top: 0 };

/** Each row has a title, an enum, and the expected name and value of each member. */
export const definitions = [
  [
    "a list of names",
    defineEnum(["author", "editor"]),
    [
      ["author", "author"],
      ["editor", "editor"],
    ],
  ],
  [
    "integers",
    defineEnum({ foo: 1, bar: 5 }),
    [
      ["foo", 1],
      ["bar", 5],
    ],
  ],
  [
    "strings",
    defineEnum({ foo: "F", bar: "B" }),
    [
      ["foo", "F"],
      ["bar", "B"],
    ],
  ],
  [
    "startAt",
    defineEnum(["first", "second"], { startAt: 3 }),
    [
      ["first", 3],
      ["second", 4],
    ],
  ],
  [
    "pairs and bare names",
    defineEnum([["a", 1], "b", ["c", 4]]),
    [
      ["a", 1],
      ["b", 2],
      ["c", 4],
    ],
  ],
  [
    "a leading bare name",
    defineEnum(["a", ["b", 5]]),
    [
      ["a", 0],
      ["b", 5],
    ],
  ],
  [
    "a leading bare name and startAt",
    defineEnum(["a", ["b", 5]], { startAt: -2 }),
    [
      ["a", -2],
      ["b", 5],
    ],
  ],
  [
    "details",
    defineEnum({
      vim: { value: 1, label: "Vim", aliases: ["vi"], meta: { native: true }, deprecated: false },
    }),
    [["vim", 1]],
  ],
  [
    "details in a pair",
    defineEnum([
      ["vim", { value: 7 }],
      ["ed", { label: "Ed" }],
    ]),
    [
      ["vim", 7],
      ["ed", 8],
    ],
  ],
  [
    "a native enum",
    fromNative(Direction),
    [
      ["Up", 0],
      ["Down", 1],
    ],
  ],
  [
    "a constant object",
    fromNative({ Red: "r", Blue: "b" }),
    [
      ["Red", "r"],
      ["Blue", "b"],
    ],
  ],
  [
    "a list known at run time",
    defineEnum("x,y".split(",")),
    [
      ["x", "x"],
      ["y", "y"],
    ],
  ],
  [
    "names that objects also have",
    defineEnum(["10", "constructor", "__proto__", "values"], { startAt: 1 }),
    [
      ["10", 1],
      ["constructor", 2],
      ["__proto__", 3],
      ["values", 4],
    ],
  ],
  [
    "an empty value",
    defineEnum({ none: "", some: "s" }),
    [
      ["none", ""],
      ["some", "s"],
    ],
  ],
];

export const accepted = [
  ["shipped", "shipped"],
  [1, "shipped"],
  ["1", "shipped"],
  [Symbol.for("shipped"), "shipped"],
  ["sent", "shipped"],
  [0, "pending"],
  ["0", "pending"],
];

export const blank = [undefined, null, "", " ", "\t\n", "\u00a0"];

export const invalid = [
  "Shipped",
  " shipped",
  "01",
  "1.0",
  "0x1",
  1.5,
  Number.NaN,
  true,
  false,
  [1],
  [],
  {},
  Symbol("shipped"),
  Symbol.for("1"),
  "toString",
  "__proto__",
  2,
  1n,
];

/** Each row has an input that `Status` refuses, and the code of the expected issue. */
export const refused = [
  ...blank.map((input) => [input, "required"]),
  ...invalid.map((input) => [input, "invalid_member"]),
];

/**
 * Each row has a title, an enum with one option set, and pairs of an input and the name that it
 * casts to. `undefined` means that the input is refused.
 */
export const optionCases = [
  [
    "accept: name",
    withOptions(Status, { accept: "name" }),
    [
      ["shipped", "shipped"],
      ["sent", "shipped"],
      [1, undefined],
      ["1", undefined],
    ],
  ],
  [
    "accept: value",
    withOptions(Status, { accept: "value" }),
    [
      [1, "shipped"],
      ["1", "shipped"],
      ["shipped", undefined],
      ["sent", undefined],
      [Symbol.for("shipped"), undefined],
    ],
  ],
  [
    "normalize",
    withOptions(Status, { normalize: loose }),
    [
      [" SHIPPED ", "shipped"],
      ["01", "shipped"],
      ["Sent", "shipped"],
      ["-1", undefined],
      [" ", undefined],
    ],
  ],
  [
    "fallback",
    withOptions(Status, { fallback: (input) => (input === true ? "shipped" : undefined) }),
    [
      [true, "shipped"],
      [0, "pending"],
      [false, undefined],
      ["", undefined],
    ],
  ],
];
