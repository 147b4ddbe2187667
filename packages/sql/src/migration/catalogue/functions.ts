import type { Query } from "../clients/query.ts";
import { holdersOf, USERS_FUNCTIONS } from "./dependency-sql.ts";
import { runsStrings, type Token, tokenize } from "./tokens.ts";

/** A function or a procedure that the user wrote. */
export interface UserFunction {
  readonly oid: string;
  readonly name: string;
  readonly description: string;
  readonly body: string;
  /**
   * The tokens of the body. They are undefined if the language is neither SQL nor PL/pgSQL, or if
   * the body cannot be split into tokens with certainty.
   */
  readonly tokens: readonly Token[] | undefined;
  /**
   * Whether the body cannot be analysed, because it has no tokens or runs SQL from strings, as
   * `EXECUTE` does.
   */
  readonly isOpaque: boolean;
  /**
   * Whether Postgres stores the body as a parse tree. It does so for a body that is written with
   * `RETURN` or `BEGIN ATOMIC`, but not for a body that is written as a string.
   */
  readonly isParsed: boolean;
  /**
   * The text constants in the function's parameter defaults and the values of its `SET` clauses,
   * joined into one string. A label may appear in these as well as in the body.
   */
  readonly texts: string;
  /** The id of each parameter's type, including output parameters. */
  readonly parameterTypes: readonly string[];
  /** The name of each parameter. For an unnamed parameter, the item is "" or missing. */
  readonly parameterNames: readonly string[];
  /**
   * The type ids of the parameters that the function's code can refer to as `$1`, `$2` and so on.
   */
  readonly numberedTypes: readonly string[];
  /**
   * Whether each parameter is part of the result, as an `OUT`, `INOUT` or `TABLE` parameter is. The
   * list is empty if the function has only ordinary `IN` parameters.
   */
  readonly isOutput: readonly boolean[];
  readonly resultType: string;
  /**
   * Whether a parameter has a row type or a pseudo-type such as `anyelement`. Such a function can
   * receive an enum's label even though its signature does not name the enum type.
   */
  readonly takesAnyType: boolean;
}

const FUNCTIONS = `
SELECT p.oid::text, proname::text AS name, pg_describe_object('pg_proc'::regclass, p.oid, 0) AS description,
  coalesce(pg_get_function_sqlbody(p.oid), p.prosrc) AS body,
  lanname IN ('sql', 'plpgsql') AS "isSql", prosqlbody IS NOT NULL AS "isParsed",
  concat(
    ARRAY(SELECT m[1] FROM regexp_matches(pg_get_function_arguments(p.oid), '(''[^'']*'')::(text|character|bpchar|name)', 'g') m),
    ARRAY(SELECT substring(setting FROM '=(.*)') FROM unnest(p.proconfig) setting)
  ) AS texts,
  ARRAY(SELECT unnest(coalesce(proallargtypes, proargtypes::oid[]))::text) AS "parameterTypes",
  coalesce(proargnames, '{}') AS "parameterNames",
  -- In PL/pgSQL, output parameters have numbers too. In an SQL function, only inputs do.
  ARRAY(SELECT unnest(coalesce(CASE WHEN lanname <> 'sql' THEN proallargtypes END, proargtypes::oid[]))::text) AS "numberedTypes",
  ARRAY(SELECT mode IN ('o', 'b', 't') FROM unnest(proargmodes) mode) AS "isOutput",
  prorettype::text AS "resultType",
  EXISTS (SELECT FROM pg_type WHERE oid = ANY (p.proargtypes) AND typtype IN ('p', 'c')) AS "takesAnyType"
FROM ${USERS_FUNCTIONS}
ORDER BY description`;

/**
 * Reads the functions and procedures that the user wrote. Call it with the Postgres settings in
 * `PINNED`, so that names and constants are printed in a known form.
 */
export async function readFunctions(query: Query): Promise<UserFunction[]> {
  const rows = await query<Omit<UserFunction, "tokens" | "isOpaque"> & { isSql: boolean }>(
    FUNCTIONS,
  );
  return rows.map(({ isSql, ...row }) => {
    const tokens = isSql ? tokenize(row.body) : undefined;
    return { ...row, tokens, isOpaque: !tokens || runsStrings(tokens) };
  });
}

/**
 * Returns a function's parameters as its body can refer to them, each with the id of its type. An
 * input parameter appears twice: under its own name, and under a number such as `$1`.
 */
export const parametersOf = (routine: UserFunction): { name: string; type: string }[] => [
  ...routine.parameterTypes.map((type, at) => ({ name: routine.parameterNames[at] ?? "", type })),
  ...routine.numberedTypes.map((type, at) => ({ name: `$${at + 1}`, type })),
];

/**
 * Returns the name and type id of each output parameter of a function. If the function has no
 * output parameters, it returns one item with the result type and the name "".
 */
export function outputsOf(routine: UserFunction): { name: string; type: string }[] {
  const outputs = parametersOf(routine).filter((_, at) => routine.isOutput[at]);
  return outputs.length > 0 ? outputs : [{ name: "", type: routine.resultType }];
}

/**
 * A database type, with how it relates to the enum type that is being migrated. It is used to work
 * out what the type names in a function's body refer to.
 */
export interface NamedType {
  readonly oid: string;
  readonly schema: string;
  readonly name: string;
  /**
   * How the type relates to the enum type that is being migrated:
   * - "holder" is that enum type, or a type that contains it, such as an array or a table's row
   * - "text" is a string type
   * - "other" is a number, boolean, time, UUID, network address or different enum
   * - "unknown" is any other type, such as `jsonb`
   */
  readonly kind: "holder" | "text" | "other" | "unknown";
  readonly isEnum: boolean;
  /** For a row type, the names of the columns whose type is or contains the migrated enum type. */
  readonly columns: readonly string[];
}

// Lists the database's types, leaving out the array and row types that do not contain the enum type
// `$1`. Domains need no special case, because a domain has the `typcategory` of its base type.
const TYPES = `${holdersOf("$1::text::oid")}
SELECT t.oid::text, nspname::text AS schema, typname::text AS name, typtype = 'e' AS "isEnum",
  CASE WHEN h.oid IS NOT NULL THEN 'holder' WHEN typcategory = 'S' THEN 'text'
    WHEN typcategory IN ('B', 'D', 'E', 'I', 'N', 'T') OR t.oid = 'uuid'::regtype THEN 'other' ELSE 'unknown' END AS kind,
  CASE WHEN h.oid IS NULL THEN '{}' ELSE
    ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = typrelid AND atttypid IN (TABLE holders)) END AS columns
FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace LEFT JOIN holders h ON h.oid = t.oid
WHERE h.oid IS NOT NULL OR typcategory NOT IN ('A', 'C')`;

/** Reads the database's types, and how each type relates to the enum type with this id. */
export const readTypes = (query: Query, oid: string): Promise<NamedType[]> => query(TYPES, oid);

// SQL's names for built-in types that `pg_type` lists under another name. For example, `integer` is
// listed as `int4`.
const ALIASES = new Map<string, NamedType["kind"]>([
  ...["int", "integer", "smallint", "bigint", "real", "float", "double", "decimal", "boolean"].map(
    (name): [string, NamedType["kind"]] => [name, "other"],
  ),
  ["character", "text"],
  ["char", "text"],
]);

/**
 * Returns the `kind` of the type whose dotted name has these parts, such as `["shop", "status"]`.
 * Returns "unknown" if no type has that name, or if types of different kinds share it.
 */
export function kindOf(types: readonly NamedType[], parts: readonly string[]): NamedType["kind"] {
  const [name = "", schema] = [...parts].reverse();
  const alias = schema === undefined ? ALIASES.get(name) : undefined;
  const [first, ...rest] = types
    .filter((type) => type.name === name && type.schema === (schema ?? type.schema))
    .map(({ kind }) => kind);
  return alias ?? (first && rest.every((kind) => kind === first) ? first : "unknown");
}
