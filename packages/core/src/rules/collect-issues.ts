import type { Issue, Path } from "../base/issue.ts";
import { valueAt } from "../base/objects.ts";
import type { Explain } from "./mark.ts";

/** One of a validator's errors, as far as an adapter can read it. */
export interface Finding {
  readonly path: readonly PropertyKey[];
  /** The validator's own message. An enum's error needs none. */
  readonly message?: string | undefined;
  /** Present when the error is an enum's. */
  readonly explain?: Explain | undefined;
  /** The refused input, when the validator kept it. Otherwise it is read at `path`. */
  readonly received?: unknown;
  /** Whether a key is missing. Without `explain`, the validator does not tell whose it is. */
  readonly missing?: boolean | undefined;
}

/** The issues at one path. An enum that refused the value more than once has one issue there. */
interface Place {
  readonly enums: Map<Issue["expected"], Issue>;
  readonly others: Issue[];
}

/** Follows a path through the input, and gives it back with array indexes as numbers. */
function follow(input: unknown, keys: readonly PropertyKey[]): [Path, unknown] {
  let at = input;
  const path = keys.map((key) => {
    const isIndex = Array.isArray(at) && /^\d+$/.test(String(key));
    at = valueAt(at, [key]);
    return isIndex || typeof key === "number" ? Number(key) : String(key);
  });
  return [path, at];
}

/**
 * Turns findings into core issues. Where one enum refused a value, its issue stands alone:
 * validators differ in what else they say there, such as that the value is not `null` either.
 */
export function collectIssues(findings: readonly Finding[], input: unknown): Issue[] {
  const places = new Map<string, Place>();
  for (const finding of findings) {
    const [path, found] = follow(input, finding.path);
    const { received = found, message = "", explain, missing } = finding;
    const key = JSON.stringify(path);
    const place: Place = places.get(key) ?? { enums: new Map(), others: [] };
    places.set(key, place);
    if (explain) {
      const issue = { ...explain(received), path };
      place.enums.set(issue.expected, issue);
    } else {
      const code = missing ? "required" : "other";
      place.others.push({ code, path, received, expected: [], message });
    }
  }
  return [...places.values()].flatMap(({ enums, others }) =>
    enums.size > 0 ? [...enums.values()] : others,
  );
}
