import { expect, test } from "vitest";
import { defineEnum, diffEnums, loose } from "../index.ts";

const members = { in_progress: { value: 1, label: "Started" }, done: 2 };
const lowerCase = (text) => text.toLowerCase();

test.each([
  [{}, { encodeAs: "name" }, true],
  [{ encodeAs: "name" }, {}, true],
  [{}, { encodeAs: "value" }, false],
  [{ accept: "name" }, {}, true],
  [{ accept: "name" }, { encodeAs: "name" }, false],
  [{ accept: "value" }, {}, false],
  [{ blank: ["none", "n/a"] }, { blank: ["none"] }, true],
  [{ blank: [0] }, { blank: ["0"] }, true],
  [{ blank: ["none"] }, { blank: ["n/a", "none"] }, false],
  [{ blank: ["None"] }, { blank: ["none"], normalize: loose }, false],
  [{ blank: ["none"] }, { fallback: () => "done" }, true],
  [{ fallback: () => "done" }, { fallback: () => "done", blank: ["none"] }, true],
  [{ castLabels: true }, {}, true],
  [{}, { castLabels: true }, false],
  [{ normalize: loose }, { normalize: lowerCase }, true],
  [{ normalize: lowerCase }, { normalize: loose }, false],
  [{ fallback: () => "done" }, { fallback: () => "in_progress" }, true],
  [{ fallback: () => "done" }, { fallback: () => "done" }, false],
  [{ reserved: [9] }, {}, false],
  [{ name: "a", id: "A", message: "No" }, { name: "b", id: "B", message: "Nope" }, false],
  [{ annotate: true }, { describeAs: "value" }, false],
])("from %o to %o, breaking is %s", (before, after, breaking) => {
  const diff = diffEnums(defineEnum(members, before), defineEnum(members, after));
  expect(diff.breaking).toBe(breaking);
});

test.each([
  [
    "encodeAs changes nothing for names that are their values",
    ["a"],
    {},
    ["a"],
    { encodeAs: "name" },
    false,
  ],
  [
    "a renamed member is sent by name",
    { a: 1 },
    { encodeAs: "name" },
    { b: { value: 1, aliases: ["a"] } },
    { encodeAs: "name" },
    true,
  ],
  [
    "a new member takes over loose text",
    ["St. Lucia"],
    { normalize: loose },
    ["St. Lucia", "St Lucia"],
    { normalize: loose },
    true,
  ],
  ["a blank becomes a member", ["a"], { blank: ["none"] }, ["a", "none"], {}, true],
  [
    "a reserved name becomes an alias",
    ["a"],
    { reserved: ["b"] },
    { a: { aliases: ["b"] } },
    {},
    true,
  ],
  [
    "a new member makes loose text ambiguous",
    ["to_do"],
    { normalize: loose },
    ["to_do", "toDo"],
    { normalize: loose },
    true,
  ],
])("when %s", (_title, before, was, after, is, breaking) => {
  expect(diffEnums(defineEnum(before, was), defineEnum(after, is)).breaking).toBe(breaking);
});
