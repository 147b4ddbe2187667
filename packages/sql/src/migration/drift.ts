import { checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import { describeNamesakes, findType } from "./catalogue/live-type.ts";
import { connectToRead } from "./clients/connect.ts";
import type { PostgresClient } from "./clients/drivers.ts";
import type { Query } from "./clients/query.ts";

/** One difference between a Postgres type and its enum, as `findDrift` reports it. */
export interface Drift {
  /**
   * What is different:
   *
   * - `missing_type`: the type does not exist.
   * - `not_an_enum`: a type with that name exists, but it is not an enum type.
   * - `missing_label`: the enum has a label that the type lacks.
   * - `extra_label`: the type has a label that the enum lacks.
   * - `order`: the labels that the type and the enum share are in a different order.
   */
  readonly kind: "missing_type" | "not_an_enum" | "missing_label" | "extra_label" | "order";
  /** The label that is missing or extra. Only `missing_label` and `extra_label` have this. */
  readonly label?: string;
  /** A sentence that describes the difference and names the type. */
  readonly message: string;
}

const quoted = JSON.stringify;

function labelDrift({ identifier, labels }: PgEnum, live: readonly string[]): Drift[] {
  const drift: Drift[] = [];
  for (const label of labels.filter((declared) => !live.includes(declared))) {
    const message = `${identifier} lacks the label ${quoted(label)}`;
    drift.push({ kind: "missing_label", label, message });
  }
  for (const label of live.filter((found) => !labels.includes(found))) {
    const message = `${identifier} has the label ${quoted(label)}, which the enum lacks`;
    drift.push({ kind: "extra_label", label, message });
  }
  const found = quoted(live.filter((label) => labels.includes(label)));
  const declared = quoted(labels.filter((label) => live.includes(label)));
  if (found !== declared) {
    const message = `${identifier} has the order ${found}, but the enum has ${declared}`;
    drift.push({ kind: "order", message });
  }
  return drift;
}

async function readDrift(query: Query, type: PgEnum): Promise<Drift[]> {
  const live = await findType(query, type);
  if (!live) {
    const message = (await describeNamesakes(query, type)) ?? `${type.identifier} does not exist`;
    return [{ kind: "missing_type", message }];
  }
  if (!live.isEnum)
    return [{ kind: "not_an_enum", message: `${type.identifier} is not an enum type` }];
  return labelDrift(type, live.labels);
}

/**
 * Returns the differences between a Postgres type and its enum, or an empty list if they match. Use
 * it as a check in CI or when a server starts.
 *
 * It changes nothing, and does not throw when it finds a difference. It reads only Postgres's
 * system catalogue, so it needs no special rights and locks none of your tables.
 *
 * @example
 * await client.query("CREATE TYPE size AS ENUM ('small')");
 * const type = pgEnum(defineEnum(["small", "large"]), { name: "size" });
 * const drift = await findDrift(client, type);
 * drift.map(({ kind, label }) => [kind, label]); // => [["missing_label", "large"]]
 */
export async function findDrift(client: PostgresClient, type: PgEnum): Promise<Drift[]> {
  checkPgEnum(type, "findDrift");
  return connectToRead(client, (query) => readDrift(query, type));
}
