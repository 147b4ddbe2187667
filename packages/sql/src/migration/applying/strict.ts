import { MigrationError } from "../base/error.ts";
import type { MigrationOptions, MigrationPlan } from "../base/options.ts";

/** Returns the plan, or throws if it has a warning that the `strict` option does not allow. */
export function enforceStrict<Plan extends MigrationPlan>(
  plan: Plan,
  { strict }: Pick<MigrationOptions, "strict">,
): Plan {
  if (strict !== undefined && typeof strict !== "boolean")
    throw new TypeError("strict must be true or false");
  const { warnings = [] } = plan;
  // By default, only warnings about policies stop a migration. Each warning starts with the
  // database object that it is about, so those warnings start with "policy ".
  const objects = warnings.filter((warning) => strict ?? warning.startsWith("policy "));
  if (objects.length === 0) return plan;
  throw new MigrationError(
    strict
      ? "The plan has warnings, and strict is true:"
      : "These policies may come to allow other rows. Change them, or check them and pass strict: false:",
    { objects, warnings },
  );
}
