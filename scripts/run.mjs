// Runs one of the project's tasks. The machine needs only Node 20 and npm, because this script
// first fetches pnpm, installs the dependencies and builds the packages. It shows the output of
// those steps only if one of them fails.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const [task, ...args] = process.argv.slice(2);

const env = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  DO_NOT_TRACK: "1",
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

function run(command, commandArgs, stdio = "inherit") {
  // On Windows npx is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && command === "npx";
  const result = spawnSync(command, commandArgs, { cwd: root, env, stdio, shell });
  if (result.status === 0) return;
  for (const output of [result.stdout, result.stderr, result.error?.message]) {
    if (output) process.stderr.write(output);
  }
  process.exit(result.status ?? 1);
}

const pnpm = (pnpmArgs, stdio) => run("npx", ["-y", packageManager, ...pnpmArgs], stdio);
const exec = (...command) => pnpm(["exec", ...command]);
// Runs Node directly instead of through npx, so that an empty or quoted argument reaches the script
// unchanged.
const node = (...nodeArgs) => run(join(root, "node_modules", "node", "bin", "node"), nodeArgs);
const installTests = (...filter) =>
  exec("vitest", "run", "--root", "tests/installs", ...filter, ...args);

const tasks = {
  build() {},
  start: () => node("examples/quickstart/main.ts", ...args),
  orders: () => node("examples/orders/server/main.ts"),
  "test:browser": () => exec("vitest", "run", "--root", "examples/orders"),
  // newest.test.ts is a separate task. A validator's new release can break that test at any time,
  // and such a break must not fail a pull request.
  "test:installs": () => installTests("--exclude", "newest.test.ts"),
  "test:newest": () => installTests("newest.test.ts"),
  "test:tools"() {
    pnpm(["install", "--dir", "tests/tools", "--frozen-lockfile"], "pipe");
    exec("vitest", "run", "--root", "tests/tools", ...args);
  },
  pack() {
    // Packs with pnpm, because pnpm removes `prepare` and `packageManager` from the packed
    // package.json, and npm would keep them.
    const pack = (folder, file) => {
      pnpm(["--dir", folder, "pack", "--out", join(root, file)], "pipe");
      console.log(join(root, file));
    };
    for (const name of readdirSync(join(root, "packages"))) {
      pack(join("packages", name), join("packs", `${name}.tgz`));
    }
    pack(".", "polyenum.tgz");
  },
  bench: () => node("bench/main.ts", ...args),
  "version-packages": () => exec("changeset", "version"),
  release: () => exec("changeset", "publish"),
  lint() {
    exec("biome", "ci", "--error-on-warnings");
    exec("turbo", "run", "typecheck", "--output-logs=errors-only");
  },
  test() {
    tasks.lint();
    // The slow tests are normally skipped. If an argument names a test file, that file runs even if
    // it is a slow test.
    const namesFile = args.some((arg) => arg.includes(".test"));
    exec("vitest", "run", ...(namesFile ? [] : ["--project=!slow"]), ...args);
  },
  "test:slow": () => exec("vitest", "run", "--project=slow", ...args),
};

if (!Object.hasOwn(tasks, task)) {
  const problem = task === undefined ? "Name a task to run." : `There is no task named "${task}".`;
  console.error(`${problem} The tasks are: ${Object.keys(tasks).join(", ")}.`);
  process.exit(2);
}

process.stderr.write("Installing and building…\n");
// `npm install` rearranges node_modules in ways that pnpm does not notice. If npm has left its
// lockfile there, the folder is deleted so that pnpm installs from scratch.
const modules = join(root, "node_modules");
if (existsSync(join(modules, ".package-lock.json"))) rmSync(modules, { recursive: true });
pnpm(["install", "--frozen-lockfile", "--config.confirm-modules-purge=false"], "pipe");
pnpm(["exec", "turbo", "run", "build", "--filter=./packages/*"], "pipe");
tasks[task]();
