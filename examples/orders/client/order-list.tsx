import { type Issue, labelOf, selectOptions } from "@polyenum/core";
import { type ReactNode, useEffect, useState } from "react";
import { Extra, type Order, Status } from "../enums.ts";
import { CarrierCell, StatusCell } from "./order-cells.tsx";

type Loaded = { orders: Order[]; error?: string | undefined };

async function loadOrders(query: string, signal: AbortSignal): Promise<Loaded> {
  const response = await fetch(`/api/orders${query}`, { signal });
  if (response.ok) return { orders: await response.json() };
  const { issues }: { issues: Issue[] } = await response.json();
  return { orders: [], error: issues[0]?.message };
}

async function patchOrder(id: number, change: Partial<Order>): Promise<Order | undefined> {
  const response = await fetch(`/api/orders/${id}`, {
    method: "PATCH",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(change),
  });
  return response.ok ? response.json() : undefined;
}

export function OrderList(): ReactNode {
  // The filter is kept in the page's URL. Any spelling works there, such as ?status=1 or
  // ?status=shipped.
  const [query, setQuery] = useState(location.search);
  const [loaded, setLoaded] = useState<Loaded>();
  const chosen = new URLSearchParams(query)
    .getAll("status")
    .flatMap((text) => Status.cast(text) ?? []);

  useEffect(() => {
    const request = new AbortController();
    loadOrders(query, request.signal).then(setLoaded, () => {
      if (!request.signal.aborted) setLoaded({ orders: [], error: "The orders did not load." });
    });
    return () => request.abort();
  }, [query]);

  function toggle(status: Order["status"]): void {
    const next = chosen.includes(status)
      ? chosen.filter((name) => name !== status)
      : [...chosen, status];
    history.replaceState(null, "", `?${new URLSearchParams(next.map((name) => ["status", name]))}`);
    setQuery(location.search);
  }

  async function save(id: number, change: Partial<Order>): Promise<void> {
    const saved = await patchOrder(id, change).catch(() => undefined);
    // The row stays in the list even if it no longer matches the filter, so that the user can undo
    // a mistake.
    setLoaded((current) => ({
      orders: current?.orders.map((order) => (order.id === saved?.id ? saved : order)) ?? [],
      error: saved ? undefined : "The change was not saved. Try again.",
    }));
  }

  return (
    <section aria-labelledby="order-list">
      <h2 id="order-list">All orders</h2>
      <fieldset>
        <legend>Show only</legend>
        {selectOptions(Status).map(({ value, label }) => (
          <label key={value}>
            <input
              type="checkbox"
              checked={chosen.includes(value)}
              onChange={() => toggle(value)}
            />{" "}
            {label}
          </label>
        ))}
      </fieldset>
      <p className="error" role="alert">
        {loaded?.error}
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Item</th>
            <th scope="col">Status</th>
            <th scope="col">Carrier</th>
            <th scope="col">Extras</th>
          </tr>
        </thead>
        <tbody>
          {loaded?.orders.map((order) => (
            <tr key={order.id}>
              <td>{order.item}</td>
              <td>
                <StatusCell order={order} onChange={(change) => save(order.id, change)} />
              </td>
              <td>
                <CarrierCell order={order} onChange={(change) => save(order.id, change)} />
              </td>
              <td>{order.extras.map((extra) => labelOf(Extra, extra)).join(", ") || "–"}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {loaded?.orders.length === 0 && !loaded.error && <p className="empty">No orders to show.</p>}
    </section>
  );
}
