import { npmVersion } from "drizzle-orm/version";

/** Whether the installed Drizzle is older than 1.0 and its prereleases. */
export const isDrizzle0 = (): boolean => npmVersion.startsWith("0.");

/** Throws if Drizzle is too old. The peer range is open, for apps that do not import this entry. */
export function requireSupportedDrizzle(): void {
  const [major, minor = 0] = npmVersion.split(".").map(Number);
  if (major === 0 && minor < 45) {
    throw new Error(`polyenum needs drizzle-orm 0.45 or later, but ${npmVersion} is installed`);
  }
}
