// Checks that the test-data generator zocker produces valid samples for polyenum's zod schemas.
import { describe, expect, test } from "vitest";
import { zocker } from "zocker";
import { sidesWith } from "./zod-cases.ts";

describe.each([{}, { describeAs: "value" }, { accept: "value" }])("with %o", (options) => {
  test.each(sidesWith(options))("every sample of $title is valid", ({ schema }) => {
    const samples = Array.from({ length: 20 }, (_, seed) =>
      zocker(schema).setSeed(seed).generate(),
    );
    expect(samples.filter((sample) => !schema.safeParse(sample).success)).toEqual([]);
  });
});
