// Tests the README's way to install polyenum, from the tarballs in `packs`, with each package
// manager.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { PACKAGES, read, root, run, userEnv } from "./support/commands.ts";
import { expectExamples } from "./support/examples.ts";
import { emptyProject, locked, write } from "./support/projects.ts";

const readme = read(root, "README.md");
const [firstExample, firstCode] = readme.match(/```ts\n(.*?)```/s);

function projectWithPacks(name) {
  const folder = emptyProject(name);
  cpSync(join(root, "packs"), join(folder, "packs"), { recursive: true });
  return folder;
}

test("the README's first example runs after the README's install command", () => {
  const folder = projectWithPacks("readme");
  const [command, ...args] = readme.match(/^npm install .*/m)[0].split(" ");
  run(folder, command, args);

  write(folder, { "pasted.ts": firstCode });
  run(folder, process.execPath, ["pasted.ts"]);
  // `expectExamples` also compiles the example, and checks each result that the example shows in a
  // comment.
  expectExamples(folder, [firstExample]);
});

/**
 * Points a project's `@polyenum` scope at an empty registry on loopback. Returns an array that
 * collects the requests to that registry.
 */
async function watchScope(folder) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.writeHead(404).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  write(folder, {
    ".npmrc": `@polyenum:registry=${url}`,
    // Yarn 2 and later do not read .npmrc, so they need the same settings in their own file.
    ".yarnrc.yml": JSON.stringify({
      npmRegistryServer: registry,
      npmScopes: { polyenum: { npmRegistryServer: url } },
      unsafeHttpWhitelist: ["127.0.0.1", new URL(registry).hostname],
      enableTelemetry: false,
      enableGlobalCache: false,
    }),
  });
  return requests;
}

const registry = run(root, "npm", ["config", "get", "registry"]);

// This script prints the number of different copies of `@polyenum/core` that the project and the
// packages resolve.
const countCores = `
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
const importers = ${JSON.stringify(PACKAGES)}.map((name) => require.resolve("@polyenum/" + name));
const cores = [import.meta.url, ...importers].map((file) => createRequire(file).resolve("@polyenum/core"));
console.log(new Set(cores).size);`;

const BERRY = ["npx", "-y", "--package=@yarnpkg/cli-dist@4", "yarn"];

test.each([
  ["npm", ["npm", "install", "--no-audit"], [process.execPath]],
  ["pnpm 10", ["npx", "-y", "pnpm@10", "add"], [process.execPath]],
  ["yarn 1", ["npx", "-y", "yarn@1", "add"], [process.execPath]],
  ["yarn 4", [...BERRY, "add"], [...BERRY, "node"]],
  ["bun", ["npx", "-y", "bun@1", "add"], [process.execPath]],
])(
  "%s installs all packs with one core, and asks no registry for it",
  async (name, [command, ...args], [node, ...nodeArgs]) => {
    const folder = projectWithPacks(`packs with ${name}`);
    const requests = await watchScope(folder);
    const packs = PACKAGES.map((pack) => `./packs/${pack}.tgz`);
    const peers = ["zod", "valibot", "io-ts", "fp-ts"].map(locked);
    // Yarn 1 gets an empty cache, because it would otherwise reuse an earlier tarball of the same
    // name.
    const env = { ...userEnv, YARN_CACHE_FOLDER: join(folder, ".cache") };
    // The install runs asynchronously. `run` would block this process, and the registry from
    // `watchScope` could not answer.
    await promisify(execFile)(command, [...args, ...packs, ...peers], { cwd: folder, env });
    expect(requests).toEqual([]);

    write(folder, { "main.js": firstCode + countCores });
    expect(run(folder, node, [...nodeArgs, "main.js"], env)).toBe("1");
  },
);
