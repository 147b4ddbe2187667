// Runs the shared cases from support/tables.ts on core alone, without a validator.
import { describe, expect, test } from "vitest";
import { accepted, definitions, optionCases, refused, Status } from "./support/tables.ts";

describe("the shared tables, in core", () => {
  test.each(definitions)("defining by %s", (_title, E, members) => {
    expect(E.members.map(({ name, value }) => [name, value])).toEqual(members);
    for (const [name, value] of members) {
      expect([name, value, `${value}`, Symbol.for(name)].map(E.cast)).toEqual([
        name,
        name,
        name,
        name,
      ]);
      expect([E.dump(name), E.load(value), E.enum[name]]).toEqual([value, name, name]);
    }
  });

  test.each(accepted)("%o casts to %s", (input, name) => {
    expect([Status.cast(input), Status.parse(input)]).toEqual([name, name]);
    expect(Status.safeParse(input)).toEqual({ success: true, data: name });
  });

  test.each(refused)("%o is refused as %s", (received, code) => {
    expect(Status.cast(received)).toBeUndefined();
    const issue = {
      code,
      path: [],
      received,
      expected: ["pending", "shipped"],
      message: expect.any(String),
    };
    expect(Status.safeParse(received)).toEqual({ success: false, issues: [issue] });
    expect(() => Status.parse(received)).toThrow(expect.objectContaining({ issues: [issue] }));
  });

  test.each(optionCases)("%s", (_title, E, cases) => {
    expect(cases.map(([input]) => E.cast(input))).toEqual(cases.map(([, name]) => name));
  });
});
