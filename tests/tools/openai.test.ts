// Tests polyenum's zod schemas as response formats for the openai package. The tests only build the
// formats, and send no request.
import { zodResponseFormat } from "openai/helpers/zod";
import { expect, test } from "vitest";
import * as z from "zod";
import { casesWith, sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

const options = { describeAs: "name" };
// OpenAI's strict mode allows neither an optional key nor an object with unlisted keys, so those
// cases are filtered out.
const isOptional = ({ name }) => ["optionalOf", "listOf, optional"].includes(name);
const isStrict = ({ name, title }) => !isOptional({ name }) && !/recordOf.*plain/.test(title);

test.each(sidesWith(options).filter(isStrict))("$title", ({ schema, data, sent, junk }) => {
  const format = zodResponseFormat(schema, "order");
  expect(uncleanLists(format.json_schema.schema)).toEqual([]);
  expect(verdicts(format.json_schema.schema, data, junk)).toEqual([true, false]);
  expect(format.$parseRaw(JSON.stringify({ s: sent }))).toEqual({ s: data });
});

test.each(casesWith(options).filter(({ name }) => name === "optionalOf"))(
  "$title needs .nullable(), as the plain schema does",
  ({ plain, ours }) => {
    for (const s of [plain, ours]) {
      expect(() => zodResponseFormat(z.object({ s }), "order")).toThrow("nullable");
      const { schema } = zodResponseFormat(z.object({ s: s.nullable() }), "order").json_schema;
      expect(verdicts(schema, null, "shipped", "junk")).toEqual([true, true, false]);
    }
  },
);
