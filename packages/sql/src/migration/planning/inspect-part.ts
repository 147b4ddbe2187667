// What one part of a policy (the policy itself, or a function or a view that it uses) does with labels.

import { type NamedType, parametersOf, type UserFunction } from "../catalogue/functions.ts";
import { childrenOf, nodesIn, parseTree, type TreeNode, wordsOf } from "../catalogue/node-tree.ts";
import { namesInText, type Part } from "../catalogue/policy-calls.ts";
import { runsStrings, type Token, tokenize, wordAt } from "../catalogue/tokens.ts";
import { CALLS } from "./inspect-expression.ts";
import { castOf, mentionOf, searchedText, searchedTokens } from "./mentions.ts";
import { findConversion } from "./quoted-casts.ts";
import { quotesColumn, readQuotedBody } from "./quoted-names.ts";

export interface Findings {
  /** A changed label that the part names. */
  readonly label: string | undefined;
  /** Whether it lists the labels with `enum_range`, `enum_first` or `enum_last`. */
  readonly listsLabels: boolean;
  /** Whether it reads the labels from `pg_enum`. */
  readonly readsCatalogue: boolean;
  /** How its quoted body may convert between a label and text. */
  readonly conversion: string | undefined;
  /** How the body may do so even if all its arguments are constants. */
  readonly conversionGivenConstants: string | undefined;
  /** Whether it runs SQL from strings, or cannot be split into tokens. */
  readonly isOpaque: boolean;
  /** Whether one of its strings is the name of a column of the type. */
  readonly quotesColumn: boolean;
  /** Whether it may get hold of a label in a way that Postgres does not track. */
  readonly reachesLabels: boolean;
}

// Postgres never changes the ids of its own objects.
const LISTING_CALL = /^(3528|3529|3530|3531)$/;
const READS_PG_ENUM = /:relid 3501 /;
const READS_SETTING = /:funcid (2077|3294) /;

const LISTING_NAME = /^enum_(range|first|last)$/;

/** Whether a string is the label in any letter case, or a pattern or a list that has it as an item. */
const resembles = ({ kind, text }: Token, label: string): boolean =>
  kind === "string" &&
  text
    .toLowerCase()
    .split(/[,|()^$%]/)
    .includes(label.toLowerCase());

/** Whether every call that a policy makes to one of its functions has only constants as arguments. */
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

/** Returns a function that inspects a part for these labels. It inspects each part only once. */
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
    const tokens = routine.tokens ?? [];
    const isOpaque = !routine.tokens || runsStrings(tokens);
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
