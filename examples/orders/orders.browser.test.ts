import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve } from "./server/serve.ts";
import { openStore } from "./server/store.ts";

const executablePath =
  process.env.CHROMIUM ??
  ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

const store = await openStore();
const server = await serve(store, 0);
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1080, height: 620 } });
const form = page.getByRole("form", { name: "New order" });
const list = page.getByRole("region", { name: "All orders" });
const crashes = [];

beforeAll(async () => {
  page.on("pageerror", (error) => crashes.push(error));
  await page.goto(server.url);
});

afterAll(async () => {
  await browser.close();
  await server.close();
  await store.close();
  expect(crashes).toEqual([]);
});

const eventually = (read) => expect.poll(read, { timeout: 10_000 });
// Returns the text of each cell in the table, row by row. For a select, that is the chosen option.
// For any other cell, it is the text before the cell's button, if there is one.
const rows = () =>
  list
    .locator("tbody tr")
    .evaluateAll((all) =>
      all.map((row) =>
        [...row.cells].map(
          ({ firstChild }) => (firstChild.selectedOptions?.[0] ?? firstChild).textContent,
        ),
      ),
    );
const items = async () => (await rows()).map(([item]) => item);
const submit = () => form.getByRole("button", { name: "Add order" }).click();

async function add(item, status, carrier, extras = []) {
  await form.getByLabel("Item").fill(item);
  await form.getByLabel("Status").selectOption({ label: status });
  if (carrier) await form.getByLabel("Carrier").selectOption({ label: carrier });
  for (const extra of extras) await form.getByLabel(extra).check();
  await submit();
  await eventually(items).toContain(item);
}

test("good orders are listed, with or without the optional fields", async () => {
  await add("Espresso cups", "Shipped", "Bike courier", ["Gift wrap", "Insurance"]);
  await add("Desk lamp", "Pending");
  await add("Wool blanket", "Delivered", "Postal service", ["Signature"]);
  expect(await rows()).toEqual([
    ["Espresso cups", "Shipped", "Bike courier", "Gift wrap, Insurance"],
    ["Desk lamp", "Pending", "–", "–"],
    ["Wool blanket", "Delivered", "Postal service", "Signature"],
  ]);
});

test("a blank required select shows the message that the server gives", async () => {
  await form.getByLabel("Item").fill("Teapot");
  await submit();
  await eventually(() => page.locator("#status-error").innerText()).toBe("Choose a status.");
  expect(await form.getByLabel("Status").getAttribute("aria-invalid")).toBe("true");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  const response = await page.request.post(`${server.url}/api/orders`, {
    data: { item: "Teapot", status: "" },
  });
  expect((await response.json()).issues).toMatchObject([
    { path: ["status"], message: "Choose a status." },
  ]);
  expect(await items()).not.toContain("Teapot");
});

test("a bad value shows one message from client and server", async () => {
  await form.getByLabel("Status").evaluate((select) => select.add(new Option("Lost", "lost")));
  await form.getByLabel("Status").selectOption("lost");
  await eventually(() => page.locator("#status-error").innerText()).toBe("That is not a status.");
  await page.goto(`${server.url}/?status=lost`);
  await eventually(() => list.getByRole("alert").innerText()).toBe("That is not a status.");
});

test("the list filters by query string, in any spelling", async () => {
  await page.goto(`${server.url}/?status=1`);
  await eventually(items).toEqual(["Espresso cups"]);
  await list.getByRole("checkbox", { name: "Pending" }).check();
  await eventually(items).toEqual(["Espresso cups", "Desk lamp"]);
  expect(new URL(page.url()).search).toBe("?status=shipped&status=pending");
});

test("a PATCH changes one field, clears the carrier, and leaves the extras alone", async () => {
  const sent = [];
  page.on(
    "request",
    (request) => request.method() === "PATCH" && sent.push(request.postDataJSON()),
  );
  const cups = async () => (await rows())[0];
  await page.goto(server.url);

  await list.getByLabel("Status of Espresso cups").selectOption({ label: "Delivered" });
  await eventually(cups).toEqual([
    "Espresso cups",
    "Delivered",
    "Bike courier",
    "Gift wrap, Insurance",
  ]);
  await list.getByRole("button", { name: "Clear the carrier of Espresso cups" }).click();
  await eventually(cups).toEqual(["Espresso cups", "Delivered", "–", "Gift wrap, Insurance"]);
  expect(sent).toEqual([{ status: "delivered" }, { carrier: null }]);

  await page.reload();
  await eventually(rows).toEqual([
    ["Espresso cups", "Delivered", "–", "Gift wrap, Insurance"],
    ["Desk lamp", "Pending", "–", "–"],
    ["Wool blanket", "Delivered", "Postal service", "Signature"],
  ]);
});

test("a PATCH tells absent from blank, and refuses what is wrong", async () => {
  const patch = (id, data) => page.request.patch(`${server.url}/api/orders/${id}`, { data });
  const reply = async (data) => (await patch(3, data)).json();
  const blanket = {
    id: 3,
    item: "Wool blanket",
    status: "delivered",
    carrier: "post",
    extras: ["signature"],
  };

  expect((await reply({ status: "", carrier: "drone" })).issues).toMatchObject([
    { path: ["status"], message: "Choose a status." },
    { path: ["carrier"], message: "That is not a carrier." },
  ]);
  expect(await reply({})).toEqual(blanket);
  expect(await reply({ status: "1", carrier: "" })).toEqual({
    ...blanket,
    status: "shipped",
    carrier: null,
  });
  expect((await reply({ extras: "" })).extras).toEqual([]);
  for (const id of [99, "x", 2 ** 40]) expect((await patch(id, {})).status()).toBe(404);
});
