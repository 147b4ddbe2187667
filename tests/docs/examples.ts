// Joins the `ts` code blocks of a Markdown page, in order, into one module. A line in either of
// these forms becomes an assertion:
//
//   expression; // => expected
//   expression; // throws part of the message
const ASSERTION = /^(.*); \/\/ (=>|throws) (.*)$/;

function asserting(line) {
  const [, expression, kind, expected] = ASSERTION.exec(line) ?? [];
  if (!kind && /\/\/ (=>|throws)/.test(line))
    throw new Error(`An assertion needs a whole statement on its line: ${line}`);
  if (!kind) return line;
  if (kind === "=>") return `assert.deepStrictEqual<unknown>(${expression}, ${expected});`;
  return `await assert.rejects(async () => ${expression}, (error: Error) => error.message.includes(${JSON.stringify(expected)}));`;
}

/** Returns a module that runs a page's examples, or an empty string if the page has no example. */
export function moduleOf(markdown) {
  const blocks = [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)].filter(
    // A block that starts with `// app/` is a file of the Next.js recipe, which
    // tests/tools/next.test.ts tests instead.
    ([, , block]) => !block.startsWith("// app/"),
  );
  const untested = blocks.find(([, language]) => !["ts", "sh", "text"].includes(language));
  if (untested) throw new Error(`A code block must be ts, sh or text: ${untested[0]}`);
  const code = blocks
    .filter(([, language]) => language === "ts")
    .map(([, , block]) => block)
    .join("\n");
  return code && `import assert from "node:assert";\n${code.split("\n").map(asserting).join("\n")}`;
}
