// Compares `enumOf` of a native enum of strings with the plain enum, and prints the time ratios as
// JSON. The command line names the validator.
import { Type } from "@sinclair/typebox";
import * as t from "io-ts";
import * as Type1 from "typebox";
import * as v from "valibot";
import * as z from "zod";
import * as zm from "zod/mini";
import * as z3 from "zod/v3";
import { ratios } from "./measure.ts";
import { validators } from "./validators.ts";

/**
 * The time that `enumOf` takes, divided by the time that the plain enum takes, for creating the
 * schema and for checking an input.
 */
export interface PlainRatios {
  readonly making: number;
  readonly checking: number;
}

type Native = Record<string, string>;

/**
 * For each validator, the call that a user writes to create a plain enum from a constant object.
 */
const makers: Record<string, (native: Native) => unknown> = {
  zod: (native) => z.enum(native),
  "zod, compiled": (native) => z.enum(native),
  "zod/mini": (native) => zm.enum(native),
  "zod 3": (native) => z3.nativeEnum(native),
  valibot: (native) => v.picklist(Object.values(native)),
  "io-ts": (native) => t.keyof(Object.fromEntries(Object.values(native).map((key) => [key, null]))),
  "TypeBox 0.34": (native) => Type.Enum(native),
  "TypeBox 1.x": (native) => Type1.Enum(native),
};

const name = process.argv[2] ?? "";
const [validator, plain] = [validators[name], makers[name]];
if (!validator || !plain) throw new Error(`No validator is named ${name}`);
const { api, parser } = validator;
const ours = (native: Native): unknown => api.enumOf(native);

const Status = { Draft: "draft", Review: "in-review", Live: "live", Archived: "archived" };
const natives = Array.from({ length: 100 }, () => Status);
const members = Array.from({ length: 250 }, () => Object.values(Status)).flat();

const [own, checked] = [parser(plain(Status)), parser(ours(Status))];
// This loop runs both schemas before either is timed, because a real program also uses many
// schemas. Otherwise V8 would specialise the validator's code for whichever schema ran first, and
// the other schema would take twice as long.
for (const member of members) {
  if (!own(member) || !checked(member)) throw new Error(`${name} refused a member`);
}
const [checking = Number.NaN] = await ratios([own, members], [checked, members]);
const [making = Number.NaN] = await ratios([plain, natives], [ours, natives]);
console.log(JSON.stringify({ making, checking } satisfies PlainRatios));
