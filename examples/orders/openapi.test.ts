import { expect, onTestFinished, test } from "vitest";
import { Carrier, Extra, Status } from "./enums.ts";
import { createApi } from "./server/api.ts";
import { openStore } from "./server/store.ts";

test("the API serves its document, with one component for each enum", async () => {
  const store = await openStore();
  onTestFinished(() => store.close());
  const response = await createApi(store).request("/api/openapi.json");
  const { components, paths } = await response.json();

  expect(Object.keys(components.schemas).sort()).toEqual(["Carrier", "Extra", "Status"]);
  for (const [id, { names }] of Object.entries({ Carrier, Extra, Status })) {
    expect(components.schemas[id]).toMatchObject({ enum: names, "x-enum-varnames": names });
    expect(JSON.stringify(paths)).toContain(`"#/components/schemas/${id}"`);
  }
  expect(JSON.stringify(paths)).not.toContain('"enum"');
}, 60_000);
