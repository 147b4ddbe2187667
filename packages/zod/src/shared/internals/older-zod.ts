// What the versions of zod before 4.6 need done in another way.
import type { JsonContext } from "@polyenum/core/adapter";
import { type $ZodCheck, $ZodType, type $ZodTypeDef, version } from "zod/v4/core";
import type { Parse } from "./parse.ts";

type Io = JsonContext["io"];

/** Whether the installed zod is older than this release of zod 4. */
const isBefore = (minor: number, patch = 0): boolean =>
  version.minor < minor || (version.minor === minor && version.patch < patch);

/**
 * Refuses a zod that is not supported. In zod 3.25, "zod" is zod 3, and "zod/v4" calls itself 4.0.
 * In 4.4.0 to 4.4.2, a list that fills a missing key would do so under `.partial()` too.
 */
export function requireSupportedZod(): void {
  const isUnsupported = isBefore(1) || (!isBefore(4) && isBefore(4, 3));
  if (version.major > 4 || !isUnsupported) return;
  throw new Error(
    "polyenum/zod and polyenum/zod/mini need zod 4.1 or later, except 4.4.0 to 4.4.2. Upgrade zod, or use polyenum/zod/v3 with zod 3 schemas.",
  );
}

/** Keeps a length check from running on refused input, which older versions would let it do. */
export function skipAfterIssues<Check extends $ZodCheck<never>>(check: Check): Check {
  if (isBefore(6)) check._zod.def.when = (payload) => payload.issues.length === 0;
  return check;
}

/** Whether zod's exporter lets a schema write its own JSON Schema, and tells it the side and target. */
export const hasJsonHook = (): boolean => !isBefore(2);

/** An exporter without that hook tells no target, so its default is assumed. */
export const ASSUMED_TARGET = "draft-2020-12";

/** A schema that only zod's exporter ever sees. */
export const standIn = <Def extends $ZodTypeDef>(def: Def): $ZodType => new $ZodType(def);

/** A stand-in that is exported as this JSON Schema. */
export function standInFor(describe: () => object | undefined): $ZodType {
  const schema = standIn({ type: "unknown" });
  schema._zod.toJSONSchema = describe;
  return schema;
}

/**
 * Sets a schema's JSON Schema where there is no hook. That exporter describes a schema as its parent,
 * and a pipe as one of its two sides, so a pipe for a parent tells which side is asked for.
 */
export function exportAs(schema: $ZodType, sideFor: (io: Io) => $ZodType): void {
  schema._zod.parent = standIn({ type: "pipe", in: sideFor("input"), out: sideFor("output") });
}

/**
 * Lets an object run this parse on a missing key, while `.optional()` and `.partial()` leave that key
 * missing. Gives the parse to use.
 */
export function allowMissingKey(schema: $ZodType, parse: Parse): Parse {
  // Before 4.4.3, `.optional()` runs just what says "optional", and keeps the result. The other word
  // keeps it from that, and still tells the exporter that the key is not required.
  schema._zod.optin = isBefore(4, 3) ? "defaulted" : "optional";
  if (isBefore(4, 3) || !isBefore(5)) return parse;
  // In between, `.optional()` drops a result that is marked as a fallback.
  return (payload, context) =>
    parse(
      payload.value === undefined ? Object.assign(payload, { fallback: true }) : payload,
      context,
    );
}
