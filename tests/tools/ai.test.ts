// Tests polyenum's zod schemas as the input schemas of tools in the `ai` package.
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { generateText, tool } from "ai";
import { expect, test } from "vitest";
import { sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

/**
 * Offers a tool to a fake model, which calls the tool with the argument `s`. A stub of `fetch`
 * plays the model, so no request leaves the process.
 */
async function offer(inputSchema, s) {
  let request: string;
  const parts = [{ functionCall: { name: "ship", args: { s } } }];
  const google = createGoogleGenerativeAI({
    apiKey: "none",
    async fetch(_url, { body }) {
      request = body;
      return Response.json({
        candidates: [{ content: { role: "model", parts }, finishReason: "STOP" }],
      });
    },
  });
  const tools = { ship: tool({ inputSchema }) };
  const { toolCalls } = await generateText({
    model: google("gemini-2.5-flash"),
    prompt: "Ship",
    tools,
  });
  const [declared] = JSON.parse(request).tools[0].functionDeclarations;
  return { json: declared.parametersJsonSchema ?? declared.parameters, call: toolCalls[0] };
}

test.each(sidesWith({ describeAs: "name" }))("$title", async ({ schema, data, sent, junk }) => {
  const { json, call } = await offer(schema, sent);
  expect(call.input).toEqual({ s: data });
  expect(uncleanLists(json)).toEqual([]);
  expect(verdicts(json, data, junk)).toEqual([true, false]);
  expect((await offer(schema, junk)).call.invalid).toBe(true);
});
