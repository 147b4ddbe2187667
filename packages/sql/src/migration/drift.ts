import { checkPgEnum } from "../check-defined.ts";
import type { PgEnum } from "../pg-enum.ts";
import { describeNamesakes, findType } from "./catalogue/live-type.ts";
import { connectToRead } from "./clients/connect.ts";
import type { PostgresClient } from "./clients/drivers.ts";
import type { Query } from "./clients/query.ts";

/** One way in which a type in the database differs from its enum. */
export interface Drift {
  readonly kind: "missing_type" | "not_an_enum" | "missing_label" | "extra_label" | "order";
  /** The label that is missing or extra. */
  readonly label?: string;
  /** A sentence that names the type. */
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
 * Lists how a type in the database differs from its enum, and never throws for a difference. It
 * reads only the catalogue, so it needs no rights and takes no lock on a table.
 */
export async function findDrift(client: PostgresClient, type: PgEnum): Promise<Drift[]> {
  checkPgEnum(type, "findDrift");
  return connectToRead(client, (query) => readDrift(query, type));
}
