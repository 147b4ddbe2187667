import type { JsonSchema } from "@polyenum/core";
import { refusalOf, type SchemaOptions, type Subject } from "@polyenum/core/adapter";
import { coercionOf } from "../shared/coercion.ts";
import { enumHooks } from "../shared/enum-hooks.ts";
import { HIDDEN_HOOKS } from "../shared/hooks.ts";
import { ownershipKeyword } from "../shared/lost-hooks.ts";
import { annotationsOf } from "../shared/native.ts";
import { withRefusal } from "./internals/enum-keyword.ts";
import { checkedByFunction, type Report } from "./internals/function-check.ts";
import { addHiddenKeys, exportedAs } from "./internals/hidden-keys.ts";
import { literals, standingFor } from "./internals/kinds.ts";

/** The schema of `enumOf` and `tagOf`. */
export function enumSchema(E: Subject, options?: SchemaOptions): never {
  const refusal = refusalOf(E, options);
  const { normalize, fallback, message, describeAs } = E.options;
  const hooks = enumHooks(E, refusal);
  // No `type`: given one, Fastify's Ajv would turn `null`, `" "` and `false` into member 0.
  const keywords = { enum: [...E.spellings], ...coercionOf(E) };
  const json = (): JsonSchema =>
    describeAs ? E.jsonSchema({ io: "input", target: "draft-07" }) : keywords;
  const report: Report = (input) =>
    hooks.decode(input) === undefined
      ? () => ({ enum: withRefusal(refusal, [...refusal.choices], input) })
      : undefined;

  // The keyword's own error lists every spelling, while `Type.Enum`'s has no decimal strings.
  const hasUnlisted = E.kind === "native" && E.spellings.length > E.outputs.length;
  const needsCode =
    normalize || fallback || hasUnlisted || typeof (options?.message ?? message) === "function";
  const schema = needsCode
    ? { allOf: [addHiddenKeys(checkedByFunction(keywords, report), { [HIDDEN_HOOKS]: hooks })] }
    : { ...keywords, enum: withRefusal(refusal, keywords.enum) };
  // The exports state the precise type.
  return addHiddenKeys(
    { ...schema, ...ownershipKeyword(needsCode ? undefined : hooks), ...annotationsOf(E, options) },
    {
      ...standingFor(literals(E.spellings), () => refusal.choices[0]),
      ...((needsCode || describeAs) && exportedAs(needsCode ? "allOf" : "enum", json)),
      "~codec": hooks.codec,
      [HIDDEN_HOOKS]: hooks,
    },
  ) as never;
}
