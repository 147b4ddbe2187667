import { expect, test } from "vitest";
import { defineEnum, loose } from "../index.ts";

const E = defineEnum(
  {
    in_progress: 1,
    café: 2,
    straße: 3,
    "a+": 4,
    a: 5,
    v1_2: 6,
    level_1: 7,
    οδος_μου: 8,
    below: -9,
    big: 102,
  },
  { normalize: loose },
);

test.each([
  [
    "in_progress",
    ["IN_PROGRESS", "in-progress", "In Progress", "inProgress", "in\u2013progress", "in  progress"],
  ],
  [
    "in_progress",
    [" in_progress\r\n", "\u00a0in\u00a0progress\u00a0", "\ufeffin_progress", "in_progress\u200b"],
  ],
  ["in_progress", [":in_progress", "ｉｎ＿ｐｒｏｇｒｅｓｓ", "01", "1.0", "1.00", "１", " 1 "]],
  ["café", ["CAFÉ", "cafe\u0301"]],
  ["straße", ["STRASSE", "STRAẞE"]],
  ["οδος_μου", ["ΟΔΟΣ ΜΟΥ", "ΟδοςΜου"]],
  ["a+", ["A+"]],
  ["v1_2", ["V1-2", "v1 2"]],
  ["level_1", ["Level 1", "level1", "level-1"]],
  ["below", ["-09", "\u22129", "-9.0"]],
])("%s is also %j", (name, inputs) => {
  expect(inputs.map(E.cast)).toEqual(inputs.map(() => name));
});

test.each([
  "-1",
  "+1",
  "9",
  "a-",
  "a++",
  "a_",
  "-a",
  "v12",
  "v1.2",
  "level -1",
  "1.5",
  "1.000",
  "1,0",
  "1 02",
  "1_02",
  "10²",
  "0x1",
  "1e0",
  ":1",
  "cafe",
  ":",
])("%j means something else", (input) => {
  expect(E.cast(input)).toBeUndefined();
});

test("the Turkish dotted and dotless i meet the plain one", () => {
  const City = defineEnum(["İzmir", "Iğdır"], { normalize: loose });
  expect(["İZMİR", "izmir", "IZMIR", "I\u0307zmir"].map(City.cast)).toEqual(Array(4).fill("İzmir"));
  expect(["ığdır", "IĞDIR"].map(City.cast)).toEqual(["Iğdır", "Iğdır"]);
});

test("a symbol is as forgiving as its name, and still stands for no value", () => {
  const System = defineEnum({ Mac: 1, free_bsd: 2 }, { normalize: loose });
  const symbols = [Symbol.for("mac"), Symbol.for("FreeBSD"), Symbol.for("1"), Symbol("mac")];
  expect(symbols.map(System.cast)).toEqual(["Mac", "free_bsd", undefined, undefined]);
});

const labelled = (labels, options) =>
  defineEnum(
    labels.map((label, index) => [`m${index}`, { label }]),
    { normalize: loose, castLabels: true, ...options },
  );

test.each([
  ["Won't fix", ["Won’t fix", "won´t fix", "Wont fix"]],
  ["Côte d’Ivoire", ["Côte d'Ivoire"]],
  ["N/A yet", ["N / A yet", "n/ a yet", "N\u00a0/\u00a0A yet"]],
  ["$5-$10", ["$5 - $10", "$5 – $10", "$ 5- $ 10"]],
  ["U.S. Virgin Islands", ["US Virgin Islands", "U. S. Virgin Islands", "U.S Virgin Islands"]],
  ["St Lucia", ["St. Lucia"]],
  ['Size "L" (10%)', ["Size “L”(10 %)"]],
  ["R & D…", ["R&D..."]],
])("the label %j may be typed as %j", (label, inputs) => {
  expect(inputs.map(labelled([label]).cast)).toEqual(inputs.map(() => "m0"));
});

test.each([
  ["2.5", ["25", "2,5", "2. 5", "2 5"]],
  ["C+", ["C", "C++", "C#", "C-"]],
  [".NET", ["NET"]],
  ["1,2", ["1, 2", "12"]],
  ["<5", ["5", ">5"]],
  ["5'", ["5", '5"']],
  ["A/B", ["AB"]],
  ["$5-$10", ["5-10", "$5 -$10", "$510"]],
  ["-5", ["- 5", "5"]],
])("the label %j is not %j", (label, inputs) => {
  expect(inputs.map(labelled([label]).cast)).toEqual(inputs.map(() => undefined));
});

test("members that differ only in punctuation keep their own text", () => {
  const { cast } = labelled(["U.S.", "US", "we're", "were"]);
  expect(["u.s.", "us", "WE’RE", "WERE"].map(cast)).toEqual(["m0", "m1", "m2", "m3"]);
  expect(cast("U.S")).toBeUndefined();
});

test("a blank may differ from a member only in punctuation", () => {
  const { cast, safeParse } = labelled(["NA"], { blank: ["N.A.", "N/A"] });
  expect(cast("na")).toBe("m0");
  for (const blank of ["n.a.", "N / A"]) expect(safeParse(blank).issues[0].code).toBe("required");
});
