// Tests polyenum's zod schemas as the input schemas of tools in the Model Context Protocol SDK.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { expect, onTestFinished, test } from "vitest";
import { sidesWith, uncleanLists, verdicts } from "./zod-cases.ts";

test.each(sidesWith({ describeAs: "name" }))("$title", async ({ schema, data, sent, junk }) => {
  const server = new McpServer({ name: "orders", version: "1" });
  const config = { inputSchema: schema.shape, outputSchema: schema.shape };
  server.registerTool("echo", config, (input) => ({ content: [], structuredContent: input }));
  const client = new Client({ name: "test", version: "1" });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  onTestFinished(() => client.close());

  const [{ inputSchema }] = (await client.listTools()).tools;
  expect(uncleanLists(inputSchema)).toEqual([]);
  expect(verdicts(inputSchema, data, junk)).toEqual([true, false]);

  const call = (s) => client.callTool({ name: "echo", arguments: { s } });
  expect((await call(sent)).structuredContent).toEqual({ s: data });
  expect((await call(junk)).isError).toBe(true);
});
