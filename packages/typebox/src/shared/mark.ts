// Fastify's `addSchema` stores a copy of a schema's keywords, without its hooks. The plugin must still be
// able to tell that such a copy was one of ours.
import type { JsonSchema } from "@polyenum/core";
import { unshown } from "./coercion.ts";
import { isFields, listed } from "./nodes.ts";

/** For 1.x, where an enum may be a bare `enum`: a keyword that checks nothing, and that JSON leaves out. */
export const markKeyword = (): JsonSchema => ({ definitions: unshown({ polyenum: true }) });

/** Whether a schema has that keyword, or the branch that each of ours has in 0.34. */
export const isMarked = ({ definitions, anyOf }: JsonSchema): boolean =>
  (isFields(definitions) && definitions.polyenum === true) ||
  listed(anyOf)[1]?.title === "spelling";
