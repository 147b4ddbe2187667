// Writes polyenum's errors in Ajv's format, so that Fastify reports them like any validation error.
import { collectIssues, type Fault, type Finding } from "@polyenum/core/adapter";
import { pointerOf } from "../shared/pointer.ts";
import { castBy, type Miss } from "./cast.ts";
import type { AjvError } from "./types.ts";
import type { Path } from "./walk.ts";

/**
 * Converts a problem that polyenum found in the input at `path` into an error in Ajv's format. The
 * message is `custom` if that is given, and otherwise polyenum's standard message.
 */
function errorOf(path: Path, input: unknown, finding: Finding, custom?: string): AjvError {
  const [issue] = collectIssues([finding], input);
  const isMember = finding.explain !== undefined;
  return {
    instancePath: pointerOf([...path, ...finding.path.map(String)]),
    schemaPath: "#",
    keyword: isMember ? "enum" : "polyenum",
    params: isMember ? { allowedValues: issue?.expected, issue } : { issue },
    message: custom ?? issue?.message,
  };
}

export function faultError(path: Path, input: unknown, fault: Fault): AjvError {
  const custom = fault.kind === "member" ? fault.refusal.message?.(fault.received) : undefined;
  return errorOf(path, input, fault, custom);
}

/** Returns the error, in Ajv's format, for an input that did not cast. */
export function missError({ path, input, hooks }: Miss): AjvError {
  const { fault } = castBy(hooks, input);
  if (typeof fault === "object") return faultError(path, input, fault);
  return errorOf(path, input, { path: [], explain: hooks.explain }, hooks.customMessage?.(input));
}

// The keywords that Ajv reports when it refuses input for a polyenum schema. Only these errors are
// reworded. Any other error, such as a custom message from ajv-errors, stays as it is.
const PLAIN_KEYWORDS = ["enum", "const", "not"];

/**
 * Returns the validator's errors. For each input that did not cast, its `enum`, `const` and `not`
 * errors are replaced by a single polyenum error.
 */
export function reworded(errors: readonly AjvError[], misses: readonly Miss[]): AjvError[] {
  const byPointer = new Map(misses.map((miss) => [pointerOf(miss.path), miss]));
  const worded = new Set<Miss>();
  return errors.flatMap((error) => {
    const pointer = error.instancePath ?? "";
    // Ajv may have wrapped a single value in an array, which adds "/0" to the error's path.
    const miss = byPointer.get(pointer) ?? byPointer.get(pointer.replace(/\/0$/, ""));
    if (!miss || !PLAIN_KEYWORDS.includes(error.keyword)) return [error];
    if (worded.has(miss)) return [];
    worded.add(miss);
    return [missError(miss)];
  });
}
