// Runs the manual's examples that start a database. docs.test.ts compiles all examples, including
// these.
import { expect, test } from "vitest";
import { examples, projectOf, startsDatabase } from "./pages.ts";
import { fileOf, run } from "./project.ts";

const slow = examples.filter(startsDatabase);
const manual = projectOf("databases", slow);

test.each(slow.map(([page]) => page))("the examples in %s run as they say", (page) => {
  expect(run(manual, fileOf(page))).toBe("ok");
});
