// Runs i18next's own text extractor on the recipe "Translated labels" in docs/recipes.md.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../docs/project.ts";
import { sectionOf } from "../docs/snippets.ts";

const cli = join(import.meta.dirname, "node_modules/i18next-cli/dist/esm/cli.js");
const output = "{{language}}-{{namespace}}.json";
const config = { locales: ["en", "de"], extract: { input: "app.ts", output } };

test("the extractor finds the recipe's texts, and does not find a label", () => {
  const app = `${sectionOf("recipes.md", "Translated labels")}
    const Size = defineEnum({ xl: { label: "Extra large" } });
    selectOptions(Size, { translate: (_name, label) => t(label) });`;
  const files = [
    ["app.ts", app],
    ["i18next.config.js", `export default ${JSON.stringify(config)};`],
  ];
  const folder = project("i18next", files, import.meta.dirname);
  execFileSync(process.execPath, [cli, "extract"], { cwd: folder, stdio: "pipe", timeout: 50_000 });

  const read = (language) =>
    JSON.parse(readFileSync(join(folder, `${language}-translation.json`), "utf8"));
  expect(read("en")).toEqual({ status: { pending: "Not sent yet", shipped: "On its way" } });
  expect(read("de")).toEqual({ status: { pending: "", shipped: "" } });
});
