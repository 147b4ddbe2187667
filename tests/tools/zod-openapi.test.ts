import { describe, expect, test } from "vitest";
import { createDocument } from "zod-openapi";
import { sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

function documented(schema) {
  const content = { "application/json": { schema } };
  const post = { requestBody: { content }, responses: { 200: { description: "OK", content } } };
  const info = { title: "Orders", version: "1" };
  const { paths } = createDocument({ openapi: "3.1.0", info, paths: { "/": { post } } });
  const { requestBody, responses } = paths["/"].post;
  return [requestBody, responses[200]].map((part) => part.content["application/json"].schema);
}

describe.each(["name", "value"])("described as %s", (describeAs) => {
  test.each(sidesWith({ describeAs }))("$title", ({ schema, data, sent, junk }) => {
    const [request, reply] = documented(schema);
    expect(uncleanLists([request, reply])).toEqual([]);
    expect(verdicts(request, describeAs === "name" ? data : sent, junk)).toEqual([true, false]);
    expect(verdicts(reply, data, junk)).toEqual([true, false]);
  });
});
