import { npmVersion } from "drizzle-orm/version";

/** Checks whether the installed Drizzle is a 0.x release. A prerelease of 1.0 counts as 1.0. */
export const isDrizzle0 = (): boolean => npmVersion.startsWith("0.");

/**
 * Throws if Drizzle is older than 0.45. The peer dependency allows older versions, so that an app
 * with an old Drizzle can still install this package and use its other entries.
 */
export function requireSupportedDrizzle(): void {
  const [major, minor = 0] = npmVersion.split(".").map(Number);
  if (major === 0 && minor < 45) {
    throw new Error(`polyenum needs drizzle-orm 0.45 or later, but ${npmVersion} is installed`);
  }
}
