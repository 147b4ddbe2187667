import { collectIssues, type Fault, type Finding } from "@polyenum/core/adapter";
import { pointerOf } from "../shared/pointer.ts";
import { castBy, type Miss } from "./cast.ts";
import type { AjvError } from "./types.ts";
import type { Path } from "./walk.ts";

/** One of our findings about the input at a path, in the words of core's issue or of a custom message. */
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

export function missError({ path, input, hooks }: Miss): AjvError {
  const { fault } = castBy(hooks, input);
  if (typeof fault === "object") return faultError(path, input, fault);
  return errorOf(path, input, { path: [], explain: hooks.explain }, hooks.customMessage?.(input));
}

// What the plain form of our schemas fails by. An error of ajv-errors, for one, stays as it is.
const PLAIN_KEYWORDS = ["enum", "const", "not"];

/** The validator's errors, with ours in place of those about an input that did not cast. */
export function reworded(errors: readonly AjvError[], misses: readonly Miss[]): AjvError[] {
  const byPointer = new Map(misses.map((miss) => [pointerOf(miss.path), miss]));
  const worded = new Set<Miss>();
  return errors.flatMap((error) => {
    const pointer = error.instancePath ?? "";
    // Ajv may have put a bare item into an array.
    const miss = byPointer.get(pointer) ?? byPointer.get(pointer.replace(/\/0$/, ""));
    if (!miss || !PLAIN_KEYWORDS.includes(error.keyword)) return [error];
    if (worded.has(miss)) return [];
    worded.add(miss);
    return [missError(miss)];
  });
}
