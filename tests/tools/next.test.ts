// Tests the Next.js recipe in docs/recipes.md, and the size that polyenum adds to a page. Both use
// the same build of the app, because building takes most of the time.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { Window } from "happy-dom";
import { beforeAll, expect, test } from "vitest";
import { addedToPage, buildNextApp, NEXT, NEXT_ENV, scriptsOf } from "../../bench/next-app.ts";
import { compile } from "../docs/project.ts";

const manual = readFileSync(new URL("../../docs/recipes.md", import.meta.url), "utf8");
const recipe = Object.fromEntries(
  [...manual.matchAll(/^```tsx?\n\/\/ (app\/\S+)\n(.*?)^```$/gms)].map(([, file, code]) => [
    file,
    code,
  ]),
);
const tsconfig = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    jsx: "react-jsx",
  },
  include: ["app/*.ts", "app/*.tsx"],
});

let folder = "";
let url = "";

beforeAll(async () => {
  folder = buildNextApp("next-recipe", { ...recipe, "tsconfig.json": tsconfig });
  const args = [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, {
    cwd: folder,
    env: NEXT_ENV,
    stdio: ["ignore", "pipe", "inherit"],
  });
  url = await new Promise((resolve, reject) => {
    server.on("exit", (code) => reject(new Error(`Next.js ended with code ${code}`)));
    server.stdout.on("data", (text) => {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? [];
      if (address) resolve(address);
    });
  });
  return () => server.kill();
}, 180_000);

async function formIn(response) {
  expect(response.status).toBe(200);
  const [markup] = /<form.*<\/form>/s.exec(await response.text());
  const { body } = new Window().document;
  body.innerHTML = markup;
  return body;
}

/**
 * Posts the form as a browser without JavaScript would, and returns the message from the server
 * action.
 */
async function submit(status) {
  const body = new FormData();
  for (const { name, value } of (await formIn(await fetch(url))).querySelectorAll("input")) {
    body.append(name, value);
  }
  if (status !== undefined) body.append("status", status);
  const answer = await fetch(url, { method: "POST", body, headers: { origin: url } });
  return (await formIn(answer)).querySelector("output").textContent;
}

test("the recipe compiles", () => {
  expect(Object.keys(recipe)).toHaveLength(3);
  expect(compile(folder)).toBe("ok");
});

test("the select starts empty, and lists each member with its label", async () => {
  const options = (await formIn(await fetch(url))).querySelectorAll("option");
  expect([...options].map(({ value, textContent }) => [value, textContent])).toEqual([
    ["", "Choose a status"],
    ["pending", "Pending"],
    ["shipped", "On its way"],
  ]);
});

test.each([
  ["pending", "Saved as 0"],
  ["1", "Saved as 1"],
  ["", 'Missing value: expected "pending", "shipped"'],
  [undefined, 'Missing value: expected "pending", "shipped"'],
  ["lost", 'Invalid value "lost": expected "pending", "shipped"'],
])("the action answers %j with %s", async (status, message) => {
  expect(await submit(status)).toBe(message);
});

test("the recipe's page loads no zod", () => {
  expect(scriptsOf(folder, "validated").join()).toContain("_zod");
  expect(scriptsOf(folder, "index").join()).not.toContain("_zod");
});

test("a page that uses only defineEnum does not pay for another page's adapter", () => {
  expect(scriptsOf(folder, "defined").join()).toContain("Invalid enum");
  expect(addedToPage(folder)).toBeLessThanOrEqual(3500);
});
