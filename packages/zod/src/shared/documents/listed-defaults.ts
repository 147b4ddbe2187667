import type { Subject } from "@polyenum/core/adapter";
import type { $ZodType, $ZodTypeDef } from "zod/v4/core";
import type { ZodJsonContext } from "../internals/adapted.ts";

interface Wrapper extends $ZodTypeDef {
  readonly innerType?: $ZodType;
  readonly element?: $ZodType;
}

function wraps(outer: $ZodType | undefined, schema: $ZodType): boolean {
  const def: Wrapper | undefined = outer?._zod.def;
  return outer === schema || (!!def && wraps(def.innerType ?? def.element, schema));
}

/**
 * Rewrites the `default` in an exported JSON Schema as one of the spellings that the document
 * lists. The default may be set on `schema` or on a wrapper around `schema`.
 *
 * For example, zod exports `.default("shipped")` as `default: "shipped"`. If the document lists
 * only the values `[0, 1]`, this function changes the default to `1`.
 */
export function listDefaults(schema: $ZodType, subject: Subject, context: ZodJsonContext): void {
  const [exporter] = context.zod ?? [];
  const listed = subject.listed(context);
  function respell(given: unknown): unknown {
    if (Array.isArray(given)) return given.map(respell);
    if (!subject.is(given) || listed.some((spelling) => spelling === given)) return given;
    return listed.find((spelling) => subject.cast(spelling) === given);
  }
  // `deferred` holds callbacks that zod runs at the end of an export. Older versions lack it.
  exporter?.deferred?.push(() => {
    for (const [outer, seen] of exporter.seen) {
      const json = seen.def ?? seen.schema;
      if ("default" in json && wraps(outer, schema)) json.default = respell(json.default);
    }
  });
}
