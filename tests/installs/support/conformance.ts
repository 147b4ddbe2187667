import { join } from "node:path";
import { expect } from "vitest";
import { attempt, read, root, tool } from "./commands.ts";

/**
 * Runs this repository's test suites against the packages that a project has installed, and expects
 * them to pass.
 *
 * `packages` lists the imports to take from that project. `names` is a pattern that selects which
 * entries of tests/support/adapters.ts to run.
 */
export function expectConformance(
  folder,
  format,
  { packages, names, suites = ["conformance/*.test.ts"] },
) {
  const config = join(import.meta.dirname, "../floors/vitest.config.ts");
  const report = join(folder, `${format}.json`);
  const { status, output } = attempt(
    root,
    tool("vitest"),
    ["run", "--config", config, "--reporter=json", `--outputFile=${report}`],
    {
      ...process.env,
      POLYENUM_FLOOR: JSON.stringify({ folder, format, packages, names, suites }),
    },
  );

  const { numPassedTests, testResults } = JSON.parse(read(report));
  const failures = testResults.flatMap(({ message, assertionResults }) => [
    ...(message ? [message] : []),
    ...assertionResults
      .filter((result) => result.status === "failed")
      .map((result) => `${result.fullName}: ${result.failureMessages[0].split("\n")[0]}`),
  ]);
  expect(failures).toEqual([]);
  expect(status, output).toBe(0);
  expect(numPassedTests).toBeGreaterThan(200);
}
