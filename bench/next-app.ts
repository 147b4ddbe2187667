// Builds a real Next.js app, to measure how much polyenum adds to a page. Next.js must be installed
// first, which `npm run test:tools` does.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipped } from "./bundlers.ts";

const root = join(import.meta.dirname, "..");

export const NEXT = join(root, "tests/tools/node_modules/next/dist/bin/next");
export const NEXT_ENV = { ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" };

/**
 * Returns the source of a client page with a text input. The page shows the result of the
 * expression `cast`, which can read the input as `text`.
 */
const page = (setUp: string, cast: string): string => `"use client";
  import { useState } from "react";
  ${setUp}
  export default function Page() {
    const [text, setText] = useState("");
    return <p><input onChange={(event) => setText(event.target.value)} />{${cast}}</p>;
  }`;

const DEFINITION = `import { defineEnum } from "@polyenum/core";
  const Status = defineEnum({ pending: 0, shipped: 1 });`;

const FILES = {
  "next.config.mjs": `export default ${JSON.stringify({
    turbopack: { root },
    typescript: { ignoreBuildErrors: true },
  })};`,
  "app/layout.jsx": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/plain/page.jsx": page("", '["pending", "shipped"].find((name) => name === text)'),
  "app/defined/page.jsx": page(DEFINITION, "Status.cast(text)"),
  "app/validated/page.jsx": page(
    `import { enumOf, listOf } from "@polyenum/zod"; ${DEFINITION}`,
    "enumOf(Status).safeParse(text).data ?? listOf(Status).safeParse(text).data",
  ),
};

/** Builds the Next.js app, with `files` added to its usual files, and returns the app's folder. */
export function buildNextApp(name: string, files: Record<string, string> = {}): string {
  const folder = join(root, "tests/tools/.generated", name);
  rmSync(folder, { recursive: true, force: true });
  for (const [file, code] of Object.entries({ ...FILES, ...files })) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  execFileSync(process.execPath, [NEXT, "build"], { cwd: folder, env: NEXT_ENV, encoding: "utf8" });
  return folder;
}

/** Returns the code of each script that a built page loads. */
export function scriptsOf(folder: string, route: string): string[] {
  const html = readFileSync(join(folder, ".next/server/app", `${route}.html`), "utf8");
  const paths = new Set(html.match(/static\/[\w/.~-]+\.js/g));
  return [...paths].map((path) => readFileSync(join(folder, ".next", path), "utf8"));
}

/**
 * Returns the gzipped bytes that `defineEnum` adds to a page, in an app where another page uses the
 * zod adapter.
 */
export function addedToPage(folder: string): number {
  const sizeOf = (route: string): number =>
    scriptsOf(folder, route).reduce((sum, code) => sum + gzipped(code), 0);
  return sizeOf("defined") - sizeOf("plain");
}
