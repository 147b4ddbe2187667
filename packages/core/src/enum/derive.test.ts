import { describe, expect, test } from "vitest";
import { defineEnum, extend, loose, omit, pick, withOptions } from "../index.ts";

describe("a subset never gives another answer than its parent", () => {
  const Unit = defineEnum({ Mb: 1, MB: 2, kB: 3 }, { normalize: loose });
  const Caught = withOptions(Unit, { fallback: () => "kB" });
  const inputs = ["Mb", "MB", "mb", " kb", 2, "02", "zzz", Symbol.for("MB"), Symbol.for("Mb")];

  test.each([
    ["omit", Unit, omit(Unit, ["MB"])],
    ["pick", Unit, pick(Unit, ["Mb"])],
    ["two steps", Unit, omit(omit(Unit, ["MB"]), ["kB"])],
    ["a catch-all", Caught, omit(Caught, ["MB"])],
    ["options added later", Caught, withOptions(omit(Unit, ["MB"]), Caught.options)],
    ["members added later", Unit, extend(omit(Unit, ["MB"]), { GB: 4 })],
  ])("%s", (_title, parent, subset) => {
    const expected = inputs.map(parent.cast).map((name) => (subset.is(name) ? name : undefined));
    expect(inputs.map(subset.cast)).toEqual(expected);
  });

  test("until another member takes the omitted one's place", () => {
    expect(extend(omit(Unit, ["kB"]), ["GB"]).cast("03")).toBe("GB");
    expect(extend(omit(Unit, ["kB"]), { kB: 9 }).cast("KB")).toBe("kB");
  });
});

test("extend reuses an omitted last value, unless it is reserved", () => {
  const Shorter = omit(defineEnum({ first: 1, last: 2 }), ["last"]);
  const Guarded = withOptions(Shorter, { reserved: [2, "last"] });
  expect([extend(Shorter, ["new"]).values, extend(Guarded, ["new"]).values]).toEqual([
    [1, 2],
    [1, 3],
  ]);
  expect(() => extend(Guarded, ["last"])).toThrow('"last" is reserved');
});
