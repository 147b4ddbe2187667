import type { Issue, Path } from "../base/issue.ts";
import { valueAt } from "../base/objects.ts";
import type { Explain } from "./mark.ts";

/**
 * A validator's error as an adapter's `issuesOf` reads it back: a path, a message and any mark.
 * `collectIssues` turns findings into issues.
 */
export interface Finding {
  /** The object keys and array indexes that lead to the refused part of the input. */
  readonly path: readonly PropertyKey[];
  /** The validator's message. It is ignored if the finding has `explain`. */
  readonly message?: string | undefined;
  /**
   * The function that `markOf` found on the error. It is present only if an enum refused the input.
   */
  readonly explain?: Explain | undefined;
  /** The refused input, if the validator kept it. Otherwise `collectIssues` reads it at `path`. */
  readonly received?: unknown;
  /**
   * Whether the error is about a missing key. If so, the issue gets the code `"required"` even
   * without `explain`. That matters because some validators do not say which schema the key has.
   */
  readonly missing?: boolean | undefined;
}

/**
 * The issues at one path in the input. `enums` is keyed by each issue's `expected` array, which all
 * issues of one enum share. So an enum that refused the input several times is reported once.
 */
interface Place {
  readonly enums: Map<Issue["expected"], Issue>;
  readonly others: Issue[];
}

/**
 * Follows a path through the input. Returns the path, with array indexes such as `"0"` turned into
 * numbers, and the value at the end of the path.
 */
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
 * Turns a validator's errors, each given as a `Finding`, into polyenum's issues. An adapter's
 * `issuesOf` is built on this function. `input` is the whole input that was validated.
 *
 * If an enum refused the input at some path, errors from other schemas at that path are dropped.
 * This keeps the result the same across validators. For a nullable enum, for example, only some
 * validators add an error that the input is not `null`.
 *
 * @example
 * const { explain } = refusalOf(defineEnum(["open", "closed"]));
 * const [issue] = collectIssues([{ path: ["status"], explain }], { status: "lost" });
 * issue?.code; // => "invalid_member"
 * issue?.received; // => "lost"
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
