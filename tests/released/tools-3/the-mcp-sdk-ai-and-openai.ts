import assert from "node:assert";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { defineEnum } from "@polyenum/core";
import { enumOf, listOf } from "@polyenum/zod";
import { tool } from "ai";
import { zodResponseFormat } from "openai/helpers/zod";
import * as z from "zod";

const Status = defineEnum({ pending: 0, shipped: 1 }, { describeAs: "name" });
const Search = z.object({ status: enumOf(Status), not: listOf(Status, { unique: true }) });

const server = new McpServer({ name: "orders", version: "1" });
server.registerTool("search", { inputSchema: Search.shape }, ({ status }) => ({
  content: [{ type: "text", text: status }],
}));
tool({ inputSchema: Search, execute: async ({ status }) => status });
assert.deepStrictEqual<unknown>(zodResponseFormat(Search, "search").json_schema.strict, true);
