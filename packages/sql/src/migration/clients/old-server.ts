import { MigrationError } from "../base/error.ts";
import type { Send } from "./drivers.ts";

const OLDEST_SUPPORTED = 15;
// The error codes for an unknown column, function, table and type. An old server raises these when
// a query uses a part of the system catalogue that was added later.
const UNKNOWN_NAME = ["42703", "42883", "42P01", "42704"];

/**
 * Returns an error that names the server's version if a query failed because Postgres is too old.
 * Otherwise it returns the original error.
 *
 * The version is checked only after a failure, so that an old server can still run the migrations
 * that it supports, such as adding a label.
 */
export async function explainOldServer(send: Send, error: unknown): Promise<unknown> {
  if (!(error instanceof MigrationError) || !UNKNOWN_NAME.includes(error.code ?? "")) return error;
  const version = await send("SHOW server_version").catch(() => undefined);
  if (!version || Number.parseInt(version, 10) >= OLDEST_SUPPORTED) return error;
  const message = `This migration needs Postgres ${OLDEST_SUPPORTED} or later, but the server runs ${version}`;
  return Object.assign(new MigrationError(message, { cause: error.cause }), { code: error.code });
}
