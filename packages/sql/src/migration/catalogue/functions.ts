import type { Query } from "../clients/query.ts";
import { holdersOf, USERS_FUNCTIONS } from "./dependency-sql.ts";
import { type Token, tokenize } from "./tokens.ts";

/** A function or a procedure that the user wrote. */
export interface UserFunction {
  readonly oid: string;
  readonly name: string;
  readonly description: string;
  readonly body: string;
  /** The tokens of the body. They are absent for a language other than SQL and PL/pgSQL. */
  readonly tokens: readonly Token[] | undefined;
  /** Whether Postgres has parsed the body, as it does after `RETURN` or `BEGIN ATOMIC`. */
  readonly isParsed: boolean;
  /** The texts that it gets from its defaults and its settings. */
  readonly texts: string;
  /** The ids of its parameters' types, and their names, which are empty where they have none. */
  readonly parameterTypes: readonly string[];
  readonly parameterNames: readonly string[];
  /** The ids of the types of `$1`, `$2` and so on. */
  readonly numberedTypes: readonly string[];
  /** For each parameter, whether it is part of the result. The list is empty if none is. */
  readonly isOutput: readonly boolean[];
  readonly resultType: string;
  /** Whether it can be given a label without naming the type, in a row or a polymorphic parameter. */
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
  -- PL/pgSQL numbers the output parameters too.
  ARRAY(SELECT unnest(coalesce(CASE WHEN lanname <> 'sql' THEN proallargtypes END, proargtypes::oid[]))::text) AS "numberedTypes",
  ARRAY(SELECT mode IN ('o', 'b', 't') FROM unnest(proargmodes) mode) AS "isOutput",
  prorettype::text AS "resultType",
  EXISTS (SELECT FROM pg_type WHERE oid = ANY (p.proargtypes) AND typtype IN ('p', 'c')) AS "takesAnyType"
FROM ${USERS_FUNCTIONS}
ORDER BY description`;

/** Reads the user's functions. It needs the pinned settings. */
export async function readFunctions(query: Query): Promise<UserFunction[]> {
  const rows = await query<Omit<UserFunction, "tokens"> & { isSql: boolean }>(FUNCTIONS);
  return rows.map(({ isSql, ...row }) => ({
    ...row,
    tokens: isSql ? tokenize(row.body) : undefined,
  }));
}

/** Returns each way in which the body can refer to a parameter, with the id of its type. */
export const parametersOf = (routine: UserFunction): { name: string; type: string }[] => [
  ...routine.parameterTypes.map((type, at) => ({ name: routine.parameterNames[at] ?? "", type })),
  ...routine.numberedTypes.map((type, at) => ({ name: `$${at + 1}`, type })),
];

/** Returns the output parameters of a function, or else its result, which has no name. */
export function outputsOf(routine: UserFunction): { name: string; type: string }[] {
  const outputs = parametersOf(routine).filter((_, at) => routine.isOutput[at]);
  return outputs.length > 0 ? outputs : [{ name: "", type: routine.resultType }];
}

/** A type that a function's body may name. */
export interface NamedType {
  readonly oid: string;
  readonly schema: string;
  readonly name: string;
  /** `holder` is the enum or a type that contains it. `other` is a number, a time, another enum or the like. */
  readonly kind: "holder" | "text" | "other" | "unknown";
  readonly isEnum: boolean;
  /** For a table's row type, the columns that contain the enum. */
  readonly columns: readonly string[];
}

// A domain has the category of its base type. The row types that do not contain the enum are left out.
const TYPES = `${holdersOf("$1::text::oid")}
SELECT t.oid::text, nspname::text AS schema, typname::text AS name, typtype = 'e' AS "isEnum",
  CASE WHEN h.oid IS NOT NULL THEN 'holder' WHEN typcategory = 'S' THEN 'text'
    WHEN typcategory IN ('B', 'D', 'E', 'I', 'N', 'T') OR t.oid = 'uuid'::regtype THEN 'other' ELSE 'unknown' END AS kind,
  CASE WHEN h.oid IS NULL THEN '{}' ELSE
    ARRAY(SELECT attname::text FROM pg_attribute WHERE attrelid = typrelid AND atttypid IN (TABLE holders)) END AS columns
FROM pg_type t JOIN pg_namespace n ON n.oid = typnamespace LEFT JOIN holders h ON h.oid = t.oid
WHERE h.oid IS NOT NULL OR typcategory NOT IN ('A', 'C')`;

/** Reads the types, and how each is related to the enum with this id. */
export const readTypes = (query: Query, oid: string): Promise<NamedType[]> => query(TYPES, oid);

// The names that SQL's grammar gives to built-in types.
const ALIASES = new Map<string, NamedType["kind"]>([
  ...["int", "integer", "smallint", "bigint", "real", "float", "double", "decimal", "boolean"].map(
    (name): [string, NamedType["kind"]] => [name, "other"],
  ),
  ["character", "text"],
  ["char", "text"],
]);

/** Returns the kind of the type with this name. It is `unknown` if the name fits types of two kinds. */
export function kindOf(types: readonly NamedType[], parts: readonly string[]): NamedType["kind"] {
  const [name = "", schema] = [...parts].reverse();
  const alias = schema === undefined ? ALIASES.get(name) : undefined;
  const [first, ...rest] = types
    .filter((type) => type.name === name && type.schema === (schema ?? type.schema))
    .map(({ kind }) => kind);
  return alias ?? (first && rest.every((kind) => kind === first) ? first : "unknown");
}
