// Fastify's `addSchema` stores a copy of a schema's keywords, without its hooks. This keyword tells the
// plugin that such a copy was one of ours. It checks nothing, and JSON leaves it out.
import type { JsonSchema } from "@polyenum/core";
import { unshown } from "./coercion.ts";
import { isFields } from "./nodes.ts";

export const markKeyword = (): JsonSchema => ({ definitions: unshown({ polyenum: true }) });

export const isMarked = ({ definitions }: JsonSchema): boolean =>
  isFields(definitions) && definitions.polyenum === true;
