// Checks the error that each supported version of TypeScript gives for a likely mistake, and checks
// that each version still accepts correct code.
import { beforeAll, describe, expect, test } from "vitest";
import { read, root } from "./support/commands.ts";
import { compile } from "./support/compile.ts";
import { locked, project, tarball } from "./support/projects.ts";

const PRELUDE = `import { defineEnum, defineUnion, extend, fromNative, labelOf, match, omit, pick } from "@polyenum/core";
import { compare, selectOptions, toJsonSchema, withDetails, withOptions, type Details } from "@polyenum/core";
import { checkConstraint } from "@polyenum/sql";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
enum Role { User, Admin }
const S = defineEnum({ low: 0, high: 1 });
const U = defineUnion({ on: {}, off: {} });
`;

/**
 * Returns each text in quotes, to be looked for separately in an error. The compilers print the
 * literals of a union type in different orders.
 */
const lists = (...texts) => texts.map((text) => `"${text}"`);
const ACCEPTS = lists("any", "name", "value");

const MISTAKES = [
  [
    'defineEnum({ low: { value: 10, label: "Low" }, high: { Value: 20, label: "High" } })',
    ["'Value' does not exist"],
  ],
  ['defineEnum({ a: { value: 1, lable: "In progress" } })', ["Did you mean to write 'label'"]],
  ['defineEnum({ a: { label: "A", color: "red" } } as const)', ["'color' does not exist"]],
  ['defineEnum(["a", ["b", { value: 1, lable: "B" }]])', ["'lable' does not exist"]],
  ['extend(S, { a: { value: 3, lable: "A" } })', ["Did you mean to write 'label'"]],
  ['withDetails(S, { low: { label: "A", color: "red" } })', ["'color' does not exist"]],
  ['withDetails(S, (name) => ({ label: name, color: "red" }))', ["color is not a detail"]],
  ['withDetails(S, { lwo: { label: "A" } })', ["lwo is not a member"]],
  ["withDetails(S, { low: { value: 4 } })", ["cannot change a value"]],
  ['defineEnum(["a"], { accept: "names" })', ACCEPTS],
  ['withOptions(S, { accept: "names" })', ACCEPTS],
  ['fromNative(Role, { accept: "names" })', ACCEPTS],
  ['defineEnum(["a"], { startAt: "1" })', ["'string' is not assignable to type 'number"]],
  ['defineEnum(["a"], { castLabels: "yes" })', ["'string' is not assignable to type 'boolean"]],
  ['defineEnum(["a"], { name: "a", acept: "name" })', ["Did you mean to write 'accept'"]],
  ["fromNative(Role, { startAt: 1 })", ["'startAt' does not exist"]],
  ['pick(S, ["lwo"])', lists("lwo", "low", "high")],
  ['omit(U, ["of"])', lists("of", "on", "off")],
  ['labelOf(S, "lwo")', lists("lwo", "low", "high")],
  ['labelOf(Role, "Admin")', ["parameter of type 'Role'"]],
  ['compare(["a", "b"], "a", "c")', lists("a", "b", "c")],
  ['selectOptions(S, { include: "lwo" })', lists("lwo", "low", "high")],
  ['match(S, "low", { low: () => 1, high: () => 1, mid: () => 2 })', ["mid is not a member"]],
  ['toJsonSchema(S, { io: "in" })', lists("input", "output")],
  ['checkConstraint(S, { column: "c", dialect: "pg" })', lists("postgres", "sqlite", "mysql")],
  ['forZod.enumOf(S, { output: "values" })', lists("values", "name", "value")],
  ['forValibot.enumOf(S, { output: "values" })', lists("values", "name", "value")],
  [
    '({ a: { label: "A" } }) satisfies Record<"a", Details<{ color: string }>>',
    ["'meta' is missing"],
  ],
];

let folder = "";
beforeAll(() => {
  const packs = ["core", "sql", "valibot", "zod"].map(tarball);
  folder = project("compiler messages", ...packs, locked("valibot"), locked("zod"));
});

describe.each(["5.4", "5.9", "7"])("TypeScript %s", (version) => {
  let errors = [];
  const errorsIn = (file) => errors.filter((error) => error.startsWith(`${file}(`)).join("\n");

  beforeAll(() => {
    const compiler =
      version === "7" ? root : project(`compiler ${version}`, `typescript@${version}`);
    const files = {
      "prelude.ts": PRELUDE,
      "accepted.ts": read(import.meta.dirname, "support/accepted-calls.ts"),
      ...Object.fromEntries(MISTAKES.map(([code], index) => [`${index}.ts`, PRELUDE + code])),
    };
    errors = compile(folder, files, { skipLibCheck: true, noEmit: true }, compiler);
  });

  test("accepts generic wrappers and tables in variables, and infers literals", () => {
    expect(errorsIn("prelude.ts") + errorsIn("accepted.ts")).toBe("");
  });

  test.each(MISTAKES.map((mistake, index) => [...mistake, index]))(
    "explains %s",
    (_code, parts, index) => {
      for (const part of parts) expect(errorsIn(`${index}.ts`)).toContain(part);
    },
  );
});
