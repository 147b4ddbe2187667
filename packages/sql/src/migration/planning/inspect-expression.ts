// Whether an expression can see the text of a label. Only what is known not to see it passes.

import { childrenOf, nodesIn, type TreeNode, wordsOf } from "../catalogue/node-tree.ts";

/** A function that an expression calls. */
export interface Routine {
  readonly oid: string;
  readonly name: string;
  readonly isBuiltIn: boolean;
  /** Whether Postgres has parsed its body, which is then examined as an object of its own. */
  readonly isParsed: boolean;
  readonly argumentTypes: readonly string[];
  /** The type of its result, or of each column of it. */
  readonly resultTypes: readonly string[];
}

/** What is known about the expressions of one object. */
export interface Scope {
  /** The ids of the enum and of its array. */
  readonly oid: string;
  readonly arrayOid: string;
  /** Those, and the ids of each domain, range, row type and array that contains the enum. */
  readonly holders: ReadonlySet<string>;
  readonly routines: ReadonlyMap<string, Routine>;
  /** Whether the function with this id can safely take or return a label, despite its quoted body. */
  readonly keepsLabels: (oid: string) => boolean;
  /** The object itself, if it is a function. */
  readonly self: Routine | undefined;
  /** Whether an old or new name is among its constants, as a label and as text. Absent if unknown. */
  readonly constants: { readonly hasLabel: boolean; readonly hasText: boolean } | undefined;
}

/** The fields that name the function of a call, an operator or an aggregate. */
export const CALLS: RegExp = /^(funcid|opfuncid|aggfnoid|winfnoid)$/;
// The fields that give the type of a node's value, and not that of an aggregate's input or state.
const TYPES = /^(?!aggarg|aggtrans).*type(s|id)?$|^typid$/i;
// `record` and its array, which do not say what they contain.
const RECORDS = ["2249", "2287"];
// `(SELECT …)` and `ARRAY(SELECT …)`.
const VALUE_SUBQUERIES = ["4", "6"];

// Another collation may find different texts equal.
const DEFAULT_COLLATION = "100";

// The nodes that only hand a value on, or compare it.
const PASSING = new Set(
  `VAR CONST PARAM CASETESTEXPR COERCETODOMAINVALUE SETTODEFAULT QUERY TARGETENTRY RANGETBLENTRY
  SUBLINK COMMONTABLEEXPR CTESEARCHCLAUSE CTECYCLECLAUSE SETOPERATIONSTMT INFERENCEELEM CASEEXPR
  CASEWHEN COALESCEEXPR MINMAXEXPR NULLTEST ARRAYEXPR ARRAYCOERCEEXPR SUBSCRIPTINGREF ROWEXPR
  ROWCOMPAREEXPR CONVERTROWTYPEEXPR FIELDSELECT FIELDSTORE RELABELTYPE COERCETODOMAIN
  NAMEDARGEXPR GROUPINGFUNC ONCONFLICTEXPR MERGEACTION`.split(/\s+/),
);

// Postgres's own functions that do no more than that.
const PASSING_FUNCTIONS = [
  /^(enum|array|record)_(eq|ne|lt|le|gt|ge|cmp|smaller|larger|first|last|range)$/,
  /^array(contains|contained|overlap)$/,
  /^array_(agg|append|prepend|cat|remove|replace|fill|positions?|length|lower|upper|n?dims|sort)$/,
  /^(unnest|cardinality|generate_subscripts|trim_array|num_nulls|num_nonnulls)$/,
  /^(count|min|max|mode|percentile_disc|any_value|lag|lead|(first|last|nth)_value)$/,
];

/** Whether an item is there only to sort or group by. */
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

/** Says how some expressions take the enum out of Postgres's own operators, if they do. */
export function findExposure(roots: readonly TreeNode[], scope: Scope): string | undefined {
  const { oid, arrayOid, holders, routines, keepsLabels, self, constants } = scope;
  const isHolder = (type: string): boolean => holders.has(type);
  const isTyped = (node: TreeNode): boolean => wordsOf(node, TYPES).some(isHolder);
  const isOwn = (node: TreeNode): boolean =>
    wordsOf(node, TYPES).some((type) => type === oid || type === arrayOid);
  const usesType = roots.flatMap(nodesIn).some(isTyped);

  /** Whether a node's value may contain a label. */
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
    // Only a list of column definitions gives this node types. Its call is examined in turn.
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
    if ((takes || byDefault || gives) && !keepsLabels(routine.oid))
      return takes || byDefault ? `passes the type to ${name}()` : `gets the type from ${name}()`;
    if (isBuiltIn || !constants?.hasText) return undefined;
    return argumentTypes.length > 0
      ? `may pass a label as text to ${name}()`
      : `has a label as text, which it may compare with the result of ${name}()`;
  }

  /** In `status::text = 'new'` or `IN ('new', 'held')`, gives the cast, if no constant is affected. */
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
      // A constant such as `'sent'::text::status` is rewritten or refused.
      if (constants && isOwn(node) && isConstant(node)) continue;
      const cast = harmlessCast(node);
      const found = cast
        ? search(childrenOf(cast))
        : (exposureAt(node) ?? search(childrenOf(node)));
      if (found) return found;
    }
    return undefined;
  }

  /** Postgres casts what a function returns only when it runs, so the tree has no such cast. */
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
