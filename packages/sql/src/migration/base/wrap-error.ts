import { isObject } from "@polyenum/core/adapter";
import { MigrationError, REFUSED } from "./error.ts";

// Postgres has one class that starts with P. Codes such as P1017 are a client's own.
const SQLSTATE = /^(?!P[1-9])[0-9A-Z]{5}$/;
// When a connection is lost, nobody can promise that nothing has changed.
const CONNECTION_LOST = /^(08|57P)/;
const UNCOMMITTED_LABEL = "55P04";
const COMMIT_FIRST =
  "Postgres does not let a transaction use a label that it has added. Commit first, or pass rebuild: true to the migrate call that adds the label";
const FIELDS = ["code", "detail", "hint", "schema", "table", "column", "constraint"];

/** Turns an error that Postgres raised into a `MigrationError` with its fields. Others stay. */
export function asMigrationError(error: unknown): unknown {
  if (!isObject(error) || !(error instanceof Error) || error instanceof MigrationError)
    return error;
  const { code, detail } = error;
  // The system's own codes, such as EPIPE, can look like Postgres's.
  const isFromPostgres = typeof code === "string" && SQLSTATE.test(code) && !("syscall" in error);
  if (!isFromPostgres || CONNECTION_LOST.test(code)) return error;

  // Postgres's own details can quote rows, which do not belong in a message.
  const objects = code === REFUSED && detail ? String(detail).split("\n") : [];
  const kept = FIELDS.filter((name) => error[name]).map((name) => [name, error[name]]);
  const message = code === UNCOMMITTED_LABEL ? `${error.message}. ${COMMIT_FIRST}` : error.message;
  return Object.assign(new MigrationError(message, { objects }), Object.fromEntries(kept), {
    cause: error,
  });
}

/** Adds a plan's warnings to the error that stopped it, as they often name the cause. */
export function withWarnings(thrown: unknown, warnings: readonly string[] = []): unknown {
  if (warnings.length === 0) return thrown;
  const error = asMigrationError(thrown);
  if (!(error instanceof MigrationError)) return error;
  const message = [error.message, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n");
  // A new error, as the stack of the old one has the old message.
  return Object.assign(new MigrationError(message, { cause: error.cause }), error, { warnings });
}
