// Reads the doc comments of the built packages as an editor does, and turns their examples into modules.
//
// An example has no imports. It may use any export of its own entry or of core, and the names in `IMPORTS`.
import { join } from "node:path";
import ts from "typescript-5";
import { moduleOf } from "./examples.ts";

const ZOD = { "@polyenum/zod/mini": "zod/mini", "@polyenum/zod/v3": "zod/v3" };
const usesTypeBox1 = (entry) => /typebox\/(v1|fastify)/.test(entry);
const from = (specifier, ...names) =>
  names.map((name) => [name, `import { ${name} } from "${specifier}";`]);

/** Each name from another library or entry, with the code that provides it. */
const IMPORTS = (entry) => [
  ["z", `import * as z from "${ZOD[entry] ?? "zod"}";`],
  ["v", 'import * as v from "valibot";'],
  ["t", 'import * as t from "io-ts";'],
  ...from(usesTypeBox1(entry) ? "typebox" : "@sinclair/typebox", "Type"),
  ...from(usesTypeBox1(entry) ? "typebox/value" : "@sinclair/typebox/value", "Value"),
  ...(entry.endsWith("fastify") ? from("@polyenum/typebox/v1", "enumOf") : []),
  ["Fastify", 'import Fastify from "fastify";'],
  ...from("@polyenum/sql", "pgEnum", "migrate"),
  ...from("drizzle-orm", "eq"),
  ...from("drizzle-orm/pg-core", "pgTable", "check"),
  ...from("drizzle-orm/mysql-core", "mysqlTable"),
  ...from("drizzle-orm/sqlite-core", "sqliteTable"),
  // Each example that names `client` or `pool` starts with an empty Postgres database.
  ["client", 'import { PGlite } from "@electric-sql/pglite"; const client = new PGlite();'],
  [
    "pool",
    'import pg from "pg"; const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });',
  ],
];
const RESET = 'await client.exec("DROP SCHEMA public CASCADE; CREATE SCHEMA public");';

/** A language service for some files, each a name with its code, as if they stood in `folder`. */
function editorFor(folder, files) {
  const texts = new Map(files.map(([name, code]) => [join(folder, name), code]));
  const read = (path) => texts.get(path) ?? ts.sys.readFile(path);
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

const examplesIn = (tags = []) =>
  tags.filter(({ name }) => name === "example").map(({ text }) => ts.displayPartsToString(text));

/** The exports of an entry that is installed in `folder`. Each function has its examples. */
function exportsOf(folder, entry) {
  const program = editorFor(folder, [["entry.ts", `export * from "${entry}";`]]).getProgram();
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(folder, "entry.ts")));
  return checker.getExportsOfModule(module).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isFunction = Boolean(symbol.flags & ts.SymbolFlags.Value);
    const signatures = isFunction ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
    // The methods of a type such as `Enum` may have examples too.
    const properties = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const documented = [symbol, ...signatures, ...properties];
    const examples = new Set(documented.flatMap((each) => examplesIn(each.getJsDocTags(checker))));
    return { name: exported.name, isFunction, examples: [...examples] };
  });
}

/** The functions of an entry, and one module that holds all of its examples. */
export function docCommentsOf(folder, entry) {
  const own = exportsOf(folder, entry);
  const core = entry === "@polyenum/core" ? [] : exportsOf(folder, "@polyenum/core");
  const importOf =
    (specifier) =>
    ({ name, isFunction }) => [
      name,
      `import ${isFunction ? "" : "type "}{ ${name} } from "${specifier}";`,
    ];
  const imports = new Map([
    ...core.map(importOf("@polyenum/core")),
    ...IMPORTS(entry),
    ...own.map(importOf(entry)),
  ]);

  const examples = [...new Set(own.flatMap(({ examples }) => examples))];
  const uses = (code, name) => new RegExp(`(?<![.\\w"])${name}\\b`).test(code);
  const blocks = examples.map((code) => `{\n${uses(code, "client") ? RESET : ""}\n${code}\n}`);
  const body = blocks.join("\n");
  const head = [...imports].filter(([name]) => uses(body, name)).map(([, code]) => code);
  return {
    functions: own.filter(({ isFunction }) => isFunction).map(({ name }) => name),
    code: moduleOf(`\`\`\`ts\n${head.join("\n")}\n${body}\n\`\`\``),
  };
}

/**
 * Hovers over each function where the examples import it and wherever they call it. Returns a
 * complaint for each hover that lacks a full sentence or an example.
 */
export function poorHovers(folder, { functions, code }) {
  const editor = editorFor(folder, [["examples.ts", code]]);
  return functions.flatMap((name) => {
    const places = [
      ...code.matchAll(
        new RegExp(`(?<=^import \\{ )${name}(?= \\})|(?<![.\\w])${name}(?=[(<])`, "gm"),
      ),
    ];
    if (places.length === 0) return [`no example uses ${name}`];
    return places.flatMap(({ index }) => {
      const hover = editor.getQuickInfoAtPosition(join(folder, "examples.ts"), index);
      const hasSentence = /^[A-Z].{15,}[.:]/s.test(ts.displayPartsToString(hover?.documentation));
      if (hasSentence && examplesIn(hover.tags).length > 0) return [];
      return [`${name} in: ${code.slice(index).split("\n")[0]}`];
    });
  });
}
