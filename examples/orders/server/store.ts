import type { Order } from "../enums.ts";

export interface Store {
  add(order: Omit<Order, "id">): Promise<Order>;
  /** The orders in any of these statuses, or all for none. */
  list(statuses: Order["status"][]): Promise<Order[]>;
  close(): Promise<void>;
}

export async function openStore(): Promise<Store> {
  const orders: Order[] = [];
  return {
    async add(fields) {
      const order = { id: orders.length + 1, ...fields };
      orders.push(order);
      return order;
    },
    list: async (statuses) =>
      orders.filter(({ status }) => statuses.length === 0 || statuses.includes(status)),
    async close() {},
  };
}
