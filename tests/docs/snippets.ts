// Extracts and edits the manual's examples, so that a test can check a claim about an example on
// the example's real code.
import { readFileSync } from "node:fs";
import { moduleOf } from "./examples.ts";

/** Returns the examples under one `##` heading of a docs page, joined into one module. */
export function sectionOf(page, heading) {
  const markdown = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const section = markdown.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`${page} has no section "${heading}"`);
  return moduleOf(section);
}

/**
 * Returns the code with the first `from` replaced by `to`. Throws if the code no longer contains
 * `from`.
 */
export function edited(code, from, to) {
  if (!code.includes(from)) throw new Error(`The example does not contain ${from}`);
  return code.replace(from, () => to);
}
