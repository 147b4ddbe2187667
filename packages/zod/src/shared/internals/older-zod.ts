// Workarounds for versions of zod before 4.6. Several concern `z.toJSONSchema`. From zod 4.2, a
// schema can write its own JSON Schema through the hook `processJSONSchema`. In zod 4.1,
// `z.toJSONSchema` is given a "stand-in" instead, which is a schema made only to be exported.
import type { JsonContext } from "@polyenum/core/adapter";
import { type $ZodCheck, $ZodType, type $ZodTypeDef, version } from "zod/v4/core";
import type { Parse } from "./parse.ts";

type Io = JsonContext["io"];

/** Checks whether the installed zod 4 is older than version `4.<minor>.<patch>`. */
const isBefore = (minor: number, patch = 0): boolean =>
  version.minor < minor || (version.minor === minor && version.patch < patch);

/**
 * Throws if the installed zod is older than 4.1, or is one of 4.4.0 to 4.4.2.
 *
 * The first case includes zod 3.25, where "zod" is zod 3 and "zod/v4" reports version 4.0. In 4.4.0
 * to 4.4.2, `listOf` would turn a missing key into `[]` even under `.partial()`.
 */
export function requireSupportedZod(): void {
  const isUnsupported = isBefore(1) || (!isBefore(4) && isBefore(4, 3));
  if (version.major > 4 || !isUnsupported) return;
  throw new Error(
    "polyenum/zod and polyenum/zod/mini need zod 4.1 or later, except 4.4.0 to 4.4.2. Upgrade zod, or use polyenum/zod/v3 with zod 3 schemas.",
  );
}

/**
 * Makes a length check skip input that was already refused. From 4.6, zod needs no such help, so
 * the check is then returned unchanged.
 */
export function skipAfterIssues<Check extends $ZodCheck<never>>(check: Check): Check {
  if (isBefore(6)) check._zod.def.when = (payload) => payload.issues.length === 0;
  return check;
}

/**
 * Checks whether `z.toJSONSchema` lets a schema write its own JSON Schema, as it does from zod 4.2.
 * Those versions also tell the schema which draft to use, and whether to describe input or output.
 */
export const hasJsonHook = (): boolean => !isBefore(2);

/** zod's default JSON Schema draft. zod 4.1 does not tell a schema which draft it is writing. */
export const ASSUMED_TARGET = "draft-2020-12";

/** Creates a schema that exists only to be exported as JSON Schema, and never parses anything. */
export const standIn = <Def extends $ZodTypeDef>(def: Def): $ZodType => new $ZodType(def);

/**
 * Creates a schema that never parses anything, and that zod exports as the JSON Schema which
 * `describe` returns.
 */
export function standInFor(describe: () => object | undefined): $ZodType {
  const schema = standIn({ type: "unknown" });
  schema._zod.toJSONSchema = describe;
  return schema;
}

/**
 * Makes zod 4.1 export `schema` as `sideFor("input")` or `sideFor("output")`.
 *
 * That version does not tell a schema whether input or output is wanted. But it exports a schema's
 * `parent` in the schema's place, and picks the `in` or `out` of a pipe as needed. So the parent is
 * set to a pipe of the two schemas.
 */
export function exportAs(schema: $ZodType, sideFor: (io: Io) => $ZodType): void {
  schema._zod.parent = standIn({ type: "pipe", in: sideFor("input"), out: sideFor("output") });
}

/**
 * Makes `z.object` run the schema for a missing key, so that a list can return `[]`. Under
 * `.optional()` or `.partial()`, the key still stays missing. The caller must use the returned
 * parse function in place of `parse`.
 */
export function allowMissingKey(schema: $ZodType, parse: Parse): Parse {
  // Before 4.4.3, `.optional()` runs an inner schema whose `optin` is "optional" and keeps its
  // result, which would fill the key. "defaulted" avoids that, and still tells zod's JSON Schema
  // exporter that the key is not required.
  schema._zod.optin = isBefore(4, 3) ? "defaulted" : "optional";
  if (isBefore(4, 3) || !isBefore(5)) return parse;
  // From zod 4.4.3 until 4.5, `.optional()` keeps a missing key missing only if the inner schema's
  // result has the `fallback` flag.
  return (payload, context) =>
    parse(
      payload.value === undefined ? Object.assign(payload, { fallback: true }) : payload,
      context,
    );
}
