// Limits the work that TypeScript does for large enums. The compiler's count of type instantiations
// can be tested because it is the same on every run.
import { expect, test } from "vitest";
import { COMPILERS, instantiations } from "./instantiations.ts";

test.each(Object.entries(COMPILERS))(
  "1,000 members compile on TypeScript %s, with instantiations linear in members",
  (_version, compiler) => {
    const [small, medium, large] = [250, 500, 1000].map((members) =>
      instantiations(compiler, members),
    );
    expect((large - medium) / (medium - small)).toBeLessThanOrEqual(2.02);
    expect((large - medium) / 500).toBeLessThanOrEqual(220);
  },
  180_000,
);
