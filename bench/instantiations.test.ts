// Type instantiations are the same on every run, so they are a test.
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
