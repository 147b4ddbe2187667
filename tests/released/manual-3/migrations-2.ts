import assert from "node:assert";
import type { MigrationClient } from "@polyenum/sql";

function fromPrisma(prisma: {
  $queryRawUnsafe(text: string): Promise<unknown[]>;
}): MigrationClient {
  return { query: async (text) => ({ rows: await prisma.$queryRawUnsafe(text) }) };
}
