// Decides whether an expression that Postgres has parsed may depend on the text of a label, as
// `status::text` does. Any use of the enum is reported, unless it is known to be safe.

import { CALLS, childrenOf, nodesIn, type TreeNode, wordsOf } from "../catalogue/node-tree.ts";

/** A function that an expression calls. */
export interface Routine {
  readonly oid: string;
  readonly name: string;
  readonly isBuiltIn: boolean;
  /**
   * Whether it is a user's function with a `RETURN` or `BEGIN ATOMIC` body. Postgres parses such a
   * body, so the body is inspected separately and a call needs no further check.
   */
  readonly isParsed: boolean;
  readonly argumentTypes: readonly string[];
  /**
   * The type id of each column in the function's result, or a single id if the result is not a row.
   */
  readonly resultTypes: readonly string[];
}

/** What `findExposure` needs to know about the enum and about the object that it inspects. */
export interface Scope {
  /** The id of the enum. `arrayOid` is the id of its array type. */
  readonly oid: string;
  readonly arrayOid: string;
  /** The ids of the enum and of every array, domain, range and row type that contains it. */
  readonly holders: ReadonlySet<string>;
  readonly routines: ReadonlyMap<string, Routine>;
  /**
   * Checks whether the function with this id is known to only compare labels or pass them on, even
   * though its body is a string that Postgres has not parsed.
   */
  readonly keepsLabels: (oid: string) => boolean;
  /** The object that is being inspected, if it is a function. */
  readonly self: Routine | undefined;
  /**
   * Whether the object's SQL contains a removed label, or a renamed label's old or new text.
   * `hasLabel` is for an enum constant such as `'sent'::status`, and `hasText` is for any other
   * string. The property is undefined if the object's SQL is not available.
   */
  readonly constants: { readonly hasLabel: boolean; readonly hasText: boolean } | undefined;
}

// Matches the fields of a parse tree node that hold the type of the node's value. The pattern
// leaves out the fields for the types of an aggregate's arguments and internal state.
const TYPES = /^(?!aggarg|aggtrans).*type(s|id)?$|^typid$/i;
// The ids of the types `record` and `record[]`, which do not reveal the types of their fields.
const RECORDS = ["2249", "2287"];
// The `subLinkType` codes of `(SELECT …)` and `ARRAY(SELECT …)`, which return the selected values.
const VALUE_SUBQUERIES = ["4", "6"];

// The id of the default collation. Another collation may treat different strings as equal, for
// example by ignoring case.
const DEFAULT_COLLATION = "100";

// The kinds of parse tree node that only pass a value on or compare it, and so cannot depend on a
// label's text.
const PASSING = new Set(
  `VAR CONST PARAM CASETESTEXPR COERCETODOMAINVALUE SETTODEFAULT QUERY TARGETENTRY RANGETBLENTRY
  SUBLINK COMMONTABLEEXPR CTESEARCHCLAUSE CTECYCLECLAUSE SETOPERATIONSTMT INFERENCEELEM CASEEXPR
  CASEWHEN COALESCEEXPR MINMAXEXPR NULLTEST ARRAYEXPR ARRAYCOERCEEXPR SUBSCRIPTINGREF ROWEXPR
  ROWCOMPAREEXPR CONVERTROWTYPEEXPR FIELDSELECT FIELDSTORE RELABELTYPE COERCETODOMAIN
  NAMEDARGEXPR GROUPINGFUNC ONCONFLICTEXPR MERGEACTION`.split(/\s+/),
);

// The built-in functions that only compare, count or pass on their arguments, and so cannot depend
// on a label's text.
const PASSING_FUNCTIONS = [
  /^(enum|array|record)_(eq|ne|lt|le|gt|ge|cmp|smaller|larger|first|last|range)$/,
  /^array(contains|contained|overlap)$/,
  /^array_(agg|append|prepend|cat|remove|replace|fill|positions?|length|lower|upper|n?dims|sort)$/,
  /^(unnest|cardinality|generate_subscripts|trim_array|num_nulls|num_nonnulls)$/,
  /^(count|min|max|mode|percentile_disc|any_value|lag|lead|(first|last|nth)_value)$/,
];

/** Checks whether Postgres added an item to a query's select list only to sort or group by it. */
const isJunk = (target: TreeNode): boolean => wordsOf(target, /^resjunk$/).includes("true");

const outputsOf = (query: TreeNode): TreeNode[] =>
  childrenOf(
    query,
    query.fields.get("returningList")?.[0] === "<>" ? "targetList" : "returningList",
  ).filter((target) => !isJunk(target));

const isConstant = (node: TreeNode): boolean =>
  node.name === "CONST" ||
  (/^(RELABELTYPE|COERCEVIAIO|ARRAYCOERCEEXPR)$/.test(node.name) &&
    childrenOf(node, "arg").every(isConstant));

/**
 * Searches a database object's parsed expressions for anything that may depend on a label's text,
 * such as a cast from the enum type to `text`. Returns a phrase that describes the first such use,
 * for example "turns the type into text". Returns undefined if the expressions only compare labels
 * or pass them on unchanged.
 */
export function findExposure(roots: readonly TreeNode[], scope: Scope): string | undefined {
  const { oid, arrayOid, holders, routines, keepsLabels, self, constants } = scope;
  const isHolder = (type: string): boolean => holders.has(type);
  const isTyped = (node: TreeNode): boolean => wordsOf(node, TYPES).some(isHolder);
  const isOwn = (node: TreeNode): boolean =>
    wordsOf(node, TYPES).some((type) => type === oid || type === arrayOid);
  const usesType = roots.flatMap(nodesIn).some(isTyped);

  /** Checks whether a node's value may be a label or contain a label, as an array or a row can. */
  function holds(node: TreeNode): boolean {
    if (isTyped(node)) return true;
    if (wordsOf(node, TYPES).some((type) => RECORDS.includes(type))) {
      if (node.name === "VAR") return usesType;
      return childrenOf(node).some(holds) || (routineOf(node)?.resultTypes.some(isHolder) ?? false);
    }
    if (node.name === "SUBLINK") {
      const isValue = wordsOf(node, /^subLinkType$/).some((type) =>
        VALUE_SUBQUERIES.includes(type),
      );
      return isValue && childrenOf(node, "subselect").flatMap(outputsOf).some(holds);
    }
    return (
      /^(TARGETENTRY|NAMEDARGEXPR)$/.test(node.name) &&
      !isJunk(node) &&
      childrenOf(node).some(holds)
    );
  }

  const routineOf = (node: TreeNode): Routine | undefined =>
    routines.get(wordsOf(node, CALLS)[0] ?? "");
  const mayChange = (node: TreeNode): boolean =>
    holds(node) && !(node.name === "CONST" && isOwn(node) && constants?.hasLabel === false);

  function exposureAt(node: TreeNode): string | undefined {
    if (PASSING.has(node.name)) return;
    // A RANGETBLFUNCTION node is a function in a FROM clause. It lists column types only if the
    // query declares them, as in `FROM f() AS t(s status)`. The call itself is a child node, which
    // `search` visits next.
    if (node.name === "RANGETBLFUNCTION")
      return isTyped(node) ? "reads the type from a function's record" : undefined;

    const [takes, gives] = [childrenOf(node).some(mayChange), holds(node)];
    const routine = routineOf(node);
    if (!routine) {
      if (takes) return "turns the type into text";
      return gives ? "makes the type from text" : undefined;
    }
    const { name, isBuiltIn, isParsed, argumentTypes } = routine;
    if (isParsed || (isBuiltIn && PASSING_FUNCTIONS.some((names) => names.test(name)))) return;
    const byDefault = argumentTypes.slice(childrenOf(node, "args").length).some(isHolder);
    const passes = takes || byDefault;
    if ((passes || gives) && !keepsLabels(routine.oid))
      return passes ? `passes the type to ${name}()` : `gets the type from ${name}()`;
    if (isBuiltIn || !constants?.hasText) return undefined;
    return argumentTypes.length > 0
      ? `may pass a label as text to ${name}()`
      : `has a label as text, which it may compare with the result of ${name}()`;
  }

  /**
   * Recognises a test such as `status::text = 'new'` or `status::text IN ('new', 'held')`, and
   * returns the node of its cast to text. Such a test is harmless unless a string in the inspected
   * object is a changed label. Returns undefined in that case, and for any other node.
   */
  function harmlessCast(node: TreeNode): TreeNode | undefined {
    const routine = routineOf(node);
    const equates =
      routine?.isBuiltIn &&
      /^text(eq|ne)$/.test(routine.name) &&
      wordsOf(node, /^inputcollid$/).includes(DEFAULT_COLLATION);
    const [cast, other] = childrenOf(node, "args");
    if (!equates || constants?.hasText !== false || cast?.name !== "COERCEVIAIO" || !other) return;
    const texts = node.name === "SCALARARRAYOPEXPR" ? childrenOf(other, "elements") : [other];
    const isListed = texts.length > 0 && texts.every(({ name }) => name === "CONST");
    const isLabel = childrenOf(cast).every(
      (value) => isOwn(value) && !wordsOf(value, TYPES).includes(arrayOid),
    );
    return isListed && isLabel ? cast : undefined;
  }

  function search(nodes: readonly TreeNode[]): string | undefined {
    for (const node of nodes) {
      // A constant such as `'sent'::text::status` needs no warning. If its label changes, the
      // migration either rewrites the constant or is refused.
      if (constants && isOwn(node) && isConstant(node)) continue;
      const cast = harmlessCast(node);
      const found = cast
        ? search(childrenOf(cast))
        : (exposureAt(node) ?? search(childrenOf(node)));
      if (found) return found;
    }
    return undefined;
  }

  /**
   * Checks whether a function's last query yields a label although the declared result has another
   * type, or the reverse. Postgres then casts the result when the function runs, but the parse tree
   * does not show that cast.
   */
  function castsResult({ resultTypes }: Routine): boolean {
    const last = roots.filter(({ name }) => name === "QUERY").at(-1);
    if (!last) return false;
    const [given, declared] = [outputsOf(last).map(holds), resultTypes.map(isHolder)];
    return given.length === declared.length
      ? given.some((isLabel, at) => isLabel !== declared[at])
      : given.includes(true) !== declared.includes(true);
  }

  return search(roots) ?? (self && castsResult(self) ? "casts its result" : undefined);
}
