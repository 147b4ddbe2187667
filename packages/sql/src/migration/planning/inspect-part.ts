// Finds out what one part of a row-level-security policy does with labels. A part is the policy
// itself, or a function, view, operator or cast that it uses.

import { type NamedType, parametersOf, type UserFunction } from "../catalogue/functions.ts";
import {
  CALLS,
  childrenOf,
  nodesIn,
  parseTree,
  type TreeNode,
  wordsOf,
} from "../catalogue/node-tree.ts";
import { namesInText, type Part } from "../catalogue/policy-calls.ts";
import { type Token, tokenize, wordAt } from "../catalogue/tokens.ts";
import { castOf, mentionOf, searchedText, searchedTokens } from "./mentions.ts";
import { findConversion } from "./quoted-casts.ts";
import { quotesColumn, readQuotedBody } from "./quoted-names.ts";

/** What a policy, or a function or view that the policy uses, does with the enum's labels. */
export interface Findings {
  /** A removed label that the code mentions, or the old or new text of a renamed label. */
  readonly label: string | undefined;
  /** Whether the code lists the labels with `enum_range`, `enum_first` or `enum_last`. */
  readonly listsLabels: boolean;
  /**
   * Whether the code may look labels up in `pg_enum`, or test for them with `pg_input_is_valid`.
   */
  readonly readsCatalogue: boolean;
  /**
   * How a function may convert between a label and text, such as "may turn the type into text". It
   * is undefined if no conversion was found. A function is searched only if its body is a string,
   * or runs SQL from strings.
   */
  readonly conversion: string | undefined;
  /** The same as `conversion`, but assuming that all the function's arguments are constants. */
  readonly conversionGivenConstants: string | undefined;
  /**
   * Whether the code cannot be analysed, because it runs SQL from strings (as `EXECUTE` does) or
   * cannot be split into tokens.
   */
  readonly isOpaque: boolean;
  /** Whether a string in the code is the name of a column that holds the enum. */
  readonly quotesColumn: boolean;
  /**
   * Whether the code may obtain a label in a way that Postgres does not track. For example, the
   * code may call `current_setting`. A function whose body is a string may also read a table with
   * an enum column.
   */
  readonly reachesLabels: boolean;
}

// These patterns match the ids of built-in objects, which Postgres never changes. 3528 to 3531 are
// `enum_first`, `enum_last` and `enum_range`, 3501 is `pg_enum`, and 2077 and 3294 are
// `current_setting`.
const LISTING_CALL = /^(3528|3529|3530|3531)$/;
const READS_PG_ENUM = /:relid 3501 /;
const READS_SETTING = /:funcid (2077|3294) /;

const LISTING_NAME = /^enum_(range|first|last)$/;

/**
 * Checks whether a token is a string that equals the label, ignoring case. The label may also be
 * one item of a list such as `'new,sent'`, or of a pattern such as `'^(new|sent)$'`.
 */
const resembles = ({ kind, text }: Token, label: string): boolean =>
  kind === "string" &&
  text
    .toLowerCase()
    .split(/[,|()^$%]/)
    .includes(label.toLowerCase());

/**
 * Checks whether a function gets only constants as arguments, as in `has_role('admin')`, wherever a
 * policy calls it. `parts` holds the policy and everything that it uses. Returns false if the
 * function is mentioned in a body that is written as a string, because the arguments of such a call
 * are unknown.
 */
export function getsOnlyConstants({ oid, routine }: Part, parts: readonly Part[]): boolean {
  if (!routine) return false;
  const isNamed = parts.some(
    (part) => part.routine?.isParsed === false && namesInText(part.routine).includes(routine.name),
  );
  const calls = parts
    .flatMap(({ tree }) => parseTree(tree).flatMap(nodesIn))
    .filter((node) => wordsOf(node, CALLS).includes(oid))
    .map((call) => childrenOf(call, "args"));
  const isConstant = (given: readonly TreeNode[]): boolean =>
    given.length === routine.numberedTypes.length && given.every(({ name }) => name === "CONST");
  return !isNamed && calls.length > 0 && calls.every(isConstant);
}

/**
 * Returns a function that reports what one piece of code does with the enum. The code is a policy,
 * or a function or view that a policy uses. `labels` are the changed labels to look for. Each
 * result is cached, because policies often share functions.
 */
export function inspectorOf(
  types: readonly NamedType[],
  functions: readonly UserFunction[],
  labels: readonly string[],
): (part: Part) => Findings {
  const holders = types.filter(({ kind }) => kind === "holder");
  const holderIds = new Set(holders.map(({ oid }) => oid));

  function listsInTree(tree: string): boolean {
    return parseTree(tree)
      .flatMap(nodesIn)
      .filter((node) => LISTING_CALL.test(wordsOf(node, /^funcid$/)[0] ?? ""))
      .flatMap((call) => [call, ...childrenOf(call)])
      .some((node) => wordsOf(node, /type$/).some((type) => holderIds.has(type)));
  }

  function inspect({ definition, tree, routine }: Part): Findings {
    const code = routine ?? {
      body: definition,
      tokens: tokenize(definition),
      isParsed: true,
      texts: "",
    };
    const text = searchedText(code, types);
    const searched = searchedTokens(code, types) ?? [];
    const parsed: Findings = {
      label: labels.find(
        (label) => mentionOf(label).test(text) || searched.some((token) => resembles(token, label)),
      ),
      listsLabels: listsInTree(tree),
      readsCatalogue: READS_PG_ENUM.test(tree),
      conversion: undefined,
      conversionGivenConstants: undefined,
      isOpaque: false,
      quotesColumn: quotesColumn(searched, types),
      reachesLabels: READS_SETTING.test(tree),
    };
    if (!routine) return parsed;
    const { tokens = [], isOpaque } = routine;
    if (routine.isParsed && !isOpaque)
      return {
        ...parsed,
        reachesLabels: parsed.reachesLabels || holderIds.has(routine.resultType),
      };

    const body = readQuotedBody(routine, types, functions);
    const { names } = body;
    const parameters = new Set(parametersOf(routine).map(({ name }) => name));
    const listsLabels = isOpaque
      ? [...names].some((name) => LISTING_NAME.test(name))
      : tokens.some(
          (_, at) =>
            LISTING_NAME.test(wordAt(tokens, at)) && castOf(tokens, at + 2, types) !== "other",
        );
    return {
      ...parsed,
      listsLabels: parsed.listsLabels || listsLabels,
      readsCatalogue: names.has("pg_enum") || names.has("pg_input_is_valid"),
      conversion: findConversion(body, types, new Set()),
      conversionGivenConstants: findConversion(body, types, parameters),
      isOpaque,
      reachesLabels:
        isOpaque ||
        body.holders.size > 0 ||
        names.has("current_setting") ||
        [routine.resultType, ...routine.parameterTypes].some((type) => holderIds.has(type)),
    };
  }

  const known = new Map<Part, Findings>();
  return (part) => {
    const findings = known.get(part) ?? inspect(part);
    known.set(part, findings);
    return findings;
  };
}
