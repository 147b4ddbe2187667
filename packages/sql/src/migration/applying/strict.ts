import { MigrationError } from "../base/error.ts";
import type { MigrationOptions, MigrationPlan } from "../base/options.ts";

/** Gives the plan back, unless it has a warning that `strict` does not let through. */
export function enforceStrict<Plan extends MigrationPlan>(
  plan: Plan,
  { strict }: Pick<MigrationOptions, "strict">,
): Plan {
  if (strict !== undefined && typeof strict !== "boolean")
    throw new TypeError("strict must be true or false");
  const { warnings = [] } = plan;
  // Each warning starts with its object.
  const objects = warnings.filter((warning) => strict ?? warning.startsWith("policy "));
  if (objects.length === 0) return plan;
  throw new MigrationError(
    strict
      ? "The plan has warnings, and strict is true:"
      : "These policies may come to allow other rows. Change them, or check them and pass strict: false:",
    { objects, warnings },
  );
}
