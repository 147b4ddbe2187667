import { constants } from "node:os";
import { defineEnum, type Issue } from "@polyenum/core";
import * as forIoTs from "@polyenum/io-ts";
import * as forTypeBox from "@polyenum/typebox";
import * as forValibot from "@polyenum/valibot";
import * as forZod from "@polyenum/zod";
import { Type } from "@sinclair/typebox";
import { Value } from "@sinclair/typebox/value";
import * as t from "io-ts";
import { PathReporter } from "io-ts/lib/PathReporter.js";
import * as v from "valibot";
import * as z from "zod";
import { printTable } from "./print-table.ts";

// 1. Define the enum once.
const Status = defineEnum({ pending: 0, shipped: 1, delivered: 2 }, { name: "status" });

// 2. Use it in any validator.
const ZodOrder = z.object({ status: forZod.enumOf(Status) });
const ValibotOrder = v.object({ status: forValibot.enumOf(Status) });
const IoTsOrder = t.type({ status: forIoTs.enumOf(Status) });
const TypeBoxOrder = Type.Object({ status: forTypeBox.enumOf(Status) });

// 3. Parse as you normally do with each validator. `issuesOf` converts every validator's errors to
// the same shape.
type Outcome = { status?: string; own?: string | undefined; issues?: Issue[] };

const validators: Record<string, (input: unknown) => Outcome> = {
  zod(input) {
    const result = ZodOrder.safeParse(input);
    if (result.success) return result.data;
    return { own: result.error.issues[0]?.message, issues: forZod.issuesOf(result, input) };
  },
  valibot(input) {
    const result = v.safeParse(ValibotOrder, input);
    if (result.success) return result.output;
    return { own: result.issues[0].message, issues: forValibot.issuesOf(result, input) };
  },
  "io-ts"(input) {
    const result = IoTsOrder.decode(input);
    if (result._tag === "Right") return result.right;
    return { own: PathReporter.report(result)[0], issues: forIoTs.issuesOf(result, input) };
  },
  TypeBox(input) {
    const errors = [...Value.Errors(TypeBoxOrder, input)];
    if (errors.length === 0) return Value.Decode(TypeBoxOrder, input);
    return { own: errors[0]?.message, issues: forTypeBox.issuesOf(errors, input) };
  },
};

// 4. Give the validators the kinds of input that a server receives.
type Sample = [source: string, input: { status?: unknown }];

const json = (body: string): Sample => ["JSON body", JSON.parse(body)];
const query = (text: string): Sample => [
  "query string",
  Object.fromEntries(new URLSearchParams(text)),
];
function form(status: string): Sample {
  const data = new FormData();
  data.set("status", status);
  return ["form data", Object.fromEntries(data)];
}

const samples: Sample[] =
  process.argv.length > 2
    ? process.argv.slice(2).flatMap((status) => [
        // An argument that looks like a number, such as 1, goes into the JSON body as a number.
        json(JSON.stringify({ status: `${Number(status)}` === status ? Number(status) : status })),
        query(`status=${encodeURIComponent(status)}`),
        form(status),
      ])
    : [
        json('{ "status": 1 }'),
        query("?status=2"),
        form("pending"),
        query("?status=Shipped"),
        form(""),
      ];

const rows: string[][] = [];
const refusals = new Map<string, Outcome[]>();
for (const [source, input] of samples) {
  const outcomes = Object.values(validators).map((parse) => parse(input));
  const name = Status.cast(input.status);
  const shown = JSON.stringify(input.status);
  // 5. `dump` turns the name into the value that you store.
  const stored = name ? `${Status.dump(name)}` : "-";
  rows.push([source, shown, ...outcomes.map(({ status }) => status ?? "refused"), stored]);
  if (!name) refusals.set(shown, outcomes);
}

console.log(`Status = { ${Status.members.map((m) => `${m.name}: ${m.value}`).join(", ")} }\n`);
printTable([["from", "status", ...Object.keys(validators), "store"], ...rows]);

for (const [shown, outcomes] of refusals) {
  const shared = outcomes.flatMap(({ issues = [] }) =>
    issues.map(({ code, path, message }) => `${code} at ${path.join(".")}: ${message}`),
  );
  console.log(`\nErrors for ${shown}`);
  printTable([
    ...Object.keys(validators).map((validator, index) => [
      `  ${validator}`,
      outcomes[index]?.own ?? "",
    ]),
    ...[...new Set(shared)].map((issue) => ["  issuesOf", issue]),
  ]);
}

// 6. You can also pass an enum that you already have. The schema then returns that enum's own
// members.
const Priority = constants.priority;
const [plain, ours] = [z.enum(Priority), forZod.enumOf(Priority)];

console.log("\nA native enum: os.constants.priority\n");
printTable([
  ["input", "z.enum(Priority)", "enumOf(Priority)"],
  ...[10, "10", "0", ""].map((input) => [
    JSON.stringify(input),
    ...[plain, ours].map((schema) => `${schema.safeParse(input).data ?? "refused"}`),
  ]),
]);
