// Turns a page's `ts` blocks, in order, into one module. These comments become assertions:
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

/** The module for a page, or nothing if it has no example. */
export function moduleOf(markdown) {
  const blocks = [...markdown.matchAll(/^```(\w*)\n(.*?)^```$/gms)].filter(
    // A block that starts with such a path is a file of the Next.js app, which has a test of its own.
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
