// For tests that check what the manual says about one of its examples, on the example's own code.
import { readFileSync } from "node:fs";
import { moduleOf } from "./examples.ts";

/** The examples under a `##` heading of a page, as one module. */
export function sectionOf(page, heading) {
  const markdown = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const section = markdown.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no section "${heading}"`);
  return moduleOf(section);
}

/** The code with one change. It throws if the text to replace is no longer there. */
export function edited(code, from, to) {
  if (!code.includes(from)) throw new Error(`The example does not contain ${from}`);
  return code.replace(from, () => to);
}
