import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const run = (...inputs) =>
  execFileSync(process.execPath, ["main.ts", ...inputs], {
    cwd: import.meta.dirname,
    encoding: "utf8",
  });

test("prints what each validator returned, and the value to store", () => {
  expect(run()).toMatch(/query string +"2" +delivered +delivered +delivered +delivered +2/);
});

test("takes the user's inputs, and all validators share one issue for a bad one", () => {
  const output = run("1", "Shipped", "");
  expect(output).toMatch(/JSON body +1 +shipped +shipped +shipped +shipped +1/);
  expect(output.match(/issuesOf +\w+/g)).toEqual([
    "issuesOf  invalid_member",
    "issuesOf  required",
  ]);
});

test("shows a native enum going in", () => {
  expect(run()).toMatch(/"10" +refused +10/);
});
