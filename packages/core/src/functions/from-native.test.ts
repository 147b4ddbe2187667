import { describe, expect, test } from "vitest";
import { extend, fromNative, labelOf, match, omit, pick, withOptions } from "../index.ts";

test("functions that a namespace adds are skipped", () => {
  expect(fromNative({ 0: "Up", Up: 0, parse() {} }).names).toEqual(["Up"]);
});

test("a list gives its members, and anything else a clear error", () => {
  expect(fromNative(["a", "b"]).values).toEqual(["a", "b"]);
  expect(() => fromNative([1, 2])).toThrow("member 0 is named 1");
  expect(() => fromNative("ab")).toThrow("give a TypeScript enum, a plain object or a list");
});

describe("a later name for a value stands for its member", () => {
  const Level = fromNative({ Low: 0, Default: 0, High: 1 });

  test("on the enum", () => {
    expect(Level.enum).toEqual({ Low: "Low", High: "High", Default: "Low" });
    expect(Level.member("Default")).toBe(Level.member("Low"));
    expect(labelOf(Level, "Default")).toBe("Low");
    expect(withOptions(Level, { accept: "value" }).dump("Default")).toBe(0);
    expect(withOptions(Level, { fallback: () => "Default" }).cast("?")).toBe("Low");
  });

  test("in derived enums", () => {
    expect(pick(Level, ["Default"]).enum).toEqual({ Low: "Low", Default: "Low" });
    expect(omit(Level, ["Default"]).enum).toEqual({ High: "High" });
    expect(extend(Level, ["Top"]).enum.Default).toBe("Low");
  });

  test("in match", () => {
    const other = () => "other";
    expect(match(Level, "Low", { Default: () => "default" }, other)).toBe("default");
    expect(match(Level, "Default", { Low: () => "low" }, other)).toBe("low");
    expect(match(Level, "Low", { Default: () => "default", Low: () => "low" }, other)).toBe("low");
    expect(match(Level, "High", { Default: () => "default" }, other)).toBe("other");
  });
});
