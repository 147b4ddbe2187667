import { labelOf } from "@polyenum/core";
import type { ReactNode } from "react";
import { Carrier, type Order, Status } from "../enums.ts";

interface Props {
  order: Order;
  /**
   * Receives only the field that changed. The server keeps the value of every field that is not
   * sent.
   */
  onChange(change: Partial<Order>): void;
}

/** Shows an order's status as a select, and saves each change immediately. */
export function StatusCell({ order, onChange }: Props): ReactNode {
  // The select offers a deprecated status only if the order already has that status.
  const offered = Status.members.filter(
    ({ name, deprecated }) => !deprecated || name === order.status,
  );
  return (
    <select
      className={`badge ${order.status}`}
      aria-label={`Status of ${order.item}`}
      value={order.status}
      onChange={(event) => onChange({ status: Status.parse(event.target.value) })}
    >
      {offered.map(({ name }) => (
        <option key={name} value={name}>
          {labelOf(Status, name)}
        </option>
      ))}
    </select>
  );
}

/** Shows an order's carrier, with a button that clears the carrier. */
export function CarrierCell({ order, onChange }: Props): ReactNode {
  if (!order.carrier) return "–";
  return (
    <>
      {labelOf(Carrier, order.carrier)}
      <button
        type="button"
        className="clear"
        aria-label={`Clear the carrier of ${order.item}`}
        onClick={() => onChange({ carrier: null })}
      >
        ×
      </button>
    </>
  );
}
