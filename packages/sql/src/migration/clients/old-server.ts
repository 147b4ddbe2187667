import { MigrationError } from "../base/error.ts";
import type { Send } from "./drivers.ts";

const OLDEST_SUPPORTED = 15;
// An unknown column, function, table or type: what an older catalogue answers to our queries.
const UNKNOWN_NAME = ["42703", "42883", "42P01", "42704"];

/**
 * Names the server's version where that is why a query failed. It is asked only after a failure, so
 * that whatever an old server can do, such as adding a label, is not refused.
 */
export async function explainOldServer(send: Send, error: unknown): Promise<unknown> {
  if (!(error instanceof MigrationError) || !UNKNOWN_NAME.includes(error.code ?? "")) return error;
  const version = await send("SHOW server_version").catch(() => undefined);
  if (!version || Number.parseInt(version, 10) >= OLDEST_SUPPORTED) return error;
  const message = `This migration needs Postgres ${OLDEST_SUPPORTED} or later, but the server runs ${version}`;
  return Object.assign(new MigrationError(message, { cause: error.cause }), { code: error.code });
}
