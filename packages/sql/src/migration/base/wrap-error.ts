import { isObject } from "@polyenum/core/adapter";
import { MigrationError, REFUSED } from "./error.ts";

// Matches the five-character error codes of Postgres. It leaves out P1 to P9, because Postgres does
// not use those prefixes: a code such as P1017 comes from a client library.
const SQLSTATE = /^(?!P[1-9])[0-9A-Z]{5}$/;
// Matches the error codes for a lost connection. Such an error is not turned into a
// `MigrationError`, which would promise that nothing has changed: the commit may have succeeded.
const CONNECTION_LOST = /^(08|57P)/;
const UNCOMMITTED_LABEL = "55P04";
const COMMIT_FIRST =
  "Postgres does not let a transaction use a label that it has added. Commit first, or pass rebuild: true to the migrate call that adds the label";
const FIELDS = ["code", "detail", "hint", "schema", "table", "column", "constraint"];

/**
 * Converts an error that Postgres raised into a `MigrationError`, and copies fields such as `code`
 * and `detail`. A lost connection's error, or any error from elsewhere, is returned as it is.
 */
export function asMigrationError(error: unknown): unknown {
  if (!isObject(error) || !(error instanceof Error) || error instanceof MigrationError)
    return error;
  const { code, detail } = error;
  // An operating system's error code, such as EPIPE, can look like a Postgres code. Node gives
  // those errors a `syscall` property.
  const isFromPostgres = typeof code === "string" && SQLSTATE.test(code) && !("syscall" in error);
  if (!isFromPostgres || CONNECTION_LOST.test(code)) return error;

  // The `detail` goes into the message only for the code `REFUSED`, which means that polyenum's own
  // SQL wrote it. A `detail` that Postgres wrote can quote the contents of rows.
  const objects = code === REFUSED && detail ? String(detail).split("\n") : [];
  const kept = FIELDS.filter((name) => error[name]).map((name) => [name, error[name]]);
  const message = code === UNCOMMITTED_LABEL ? `${error.message}. ${COMMIT_FIRST}` : error.message;
  return Object.assign(new MigrationError(message, { objects }), Object.fromEntries(kept), {
    cause: error,
  });
}

/**
 * Returns `thrown` as a `MigrationError` that includes a plan's warnings, because they often name
 * the cause. `thrown` is returned unchanged if there are no warnings, or if `asMigrationError`
 * cannot make it a `MigrationError`, as with a lost connection.
 */
export function withWarnings(thrown: unknown, warnings: readonly string[] = []): unknown {
  if (warnings.length === 0) return thrown;
  const error = asMigrationError(thrown);
  if (!(error instanceof MigrationError)) return error;
  const message = [error.message, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n");
  // A new error is created, because the old error's `stack` would still show the old message.
  return Object.assign(new MigrationError(message, { cause: error.cause }), error, { warnings });
}
