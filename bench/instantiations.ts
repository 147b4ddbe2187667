// Counts the type instantiations that TypeScript needs to compile large enums and their schemas.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { namesOf } from "./samples.ts";

export const COMPILERS = { "5.9": "typescript-5", "7": "typescript" };

const ADAPTERS = [
  ["zod", 'import * as V from "zod"', "V.object", "V.number()", "V.output"],
  ["zod/mini", 'import * as V from "zod/mini"', "V.object", "V.number()", "V.output"],
  ["valibot", 'import * as V from "valibot"', "V.object", "V.number()", "V.InferOutput"],
  ["io-ts", 'import * as V from "io-ts"', "V.type", "V.number", "V.TypeOf"],
  ["typebox", 'import * as V from "@sinclair/typebox"', "V.Object", "V.Number()", "V.StaticDecode"],
  ["typebox/v1", 'import * as V from "typebox"', "V.Object", "V.Number()", "V.StaticDecode"],
] as const;

// This module exports the results of polyenum's functions. Compiling it checks that a user's
// declaration file can name the type of each result.
const RESULTS = `import * as P from "@polyenum/core";
import { standard } from "@polyenum/typebox";
import { pgEnum } from "@polyenum/sql";
import { Type } from "@sinclair/typebox";
const E = P.defineEnum({ a: 1, b: { value: 2, aliases: ["c"], meta: 1 } }, { name: "e", normalize: P.loose });
const U = P.defineUnion({ a: { e: E, n: standard(Type.Number()), later: P.lazy(() => E) }, b: {} }, { tags: E });
export const ofEnum = { ...E, member: E.member("b"), result: E.safeParse(0), value: E.dump("c"), options: P.selectOptions(E) };
export const ofUnion = { ...U, made: U.of.b(), stored: U.dump(U.parse(0)), matched: P.match(U, U.parse(0), { a: (a) => a, b: () => 0 }) };
export const derived = [P.pick(E, ["a"]), P.omit(U, ["a"]), P.extend(E, ["z"]), P.extend(U, { z: {} }), P.withOptions(E, { accept: "name" }), P.fromNative({ A: 1 }), pgEnum(E)] as const;
export const Result = <F extends P.Field>(value: F) => P.defineUnion({ ok: { value } });
export const labelled = <T extends P.AnyEnum>(enumeration: T) => pgEnum(enumeration);`;

/**
 * Returns the source files of a library that exports two large enums, one defined by an object and
 * one by a list, and each kind of schema for those enums.
 */
function library(members: number): Record<string, string> {
  const names = namesOf(members);
  const enums = `import { defineEnum, defineUnion } from "@polyenum/core";
export const Keyed = defineEnum(${JSON.stringify(Object.fromEntries(names.map((name, index) => [name, index])))});
export const Listed = defineEnum(${JSON.stringify(names)}, { startAt: 1 });
export const Holder = defineUnion({ some: { member: Keyed }, none: {} });`;
  const adapters = ADAPTERS.map(([path, validator, object, number, output]) => [
    `${path.replace("/", "-")}.ts`,
    `${validator};
import * as A from "@polyenum/${path}";
import { Holder, Keyed, Listed } from "./enums.js";
export const schema = ${object}({ a: A.enumOf(Keyed), b: A.optionalOf(Listed), c: A.listOf(Keyed), d: A.openOf(Listed),
  e: A.recordOf(Keyed, ${number}), f: A.tagOf(Keyed, "member_0"), g: A.unionOf(Holder) });
export const last: ${output}<typeof schema>["a"] = "member_${members - 1}";
// @ts-expect-error
export const past: ${output}<typeof schema>["a"] = "member_${members}";`,
  ]);
  return { "enums.ts": enums, "results.ts": RESULTS, ...Object.fromEntries(adapters) };
}

/**
 * Compiles the files from `library` with `declaration` turned on, and returns the number of type
 * instantiations that the compiler reports.
 */
export function instantiations(compiler: string, members: number): number {
  const folder = join(import.meta.dirname, ".generated", `${compiler}-${members}`);
  const compilerOptions = {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: "out",
    module: "nodenext",
    skipLibCheck: true,
    types: [],
  };
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries({
    ...library(members),
    "tsconfig.json": JSON.stringify({ compilerOptions }),
  })) {
    writeFileSync(join(folder, file), text);
  }
  const tsc = join(
    dirname(createRequire(import.meta.url).resolve(`${compiler}/package.json`)),
    "bin",
    "tsc",
  );
  // TypeScript 7 runs on one thread here. With several threads, the count would depend on how the
  // files are divided among them.
  const flags = [
    "-p",
    folder,
    "--extendedDiagnostics",
    ...(compiler === "typescript" ? ["--singleThreaded"] : []),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags], {
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(
      `${compiler} failed on ${members} members:\n${(stdout + stderr).slice(0, 4000)}`,
    );
  return Number(/Instantiations: +(\d+)/.exec(stdout)?.[1]);
}
