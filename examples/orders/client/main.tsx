import { type ReactNode, useState } from "react";
import { createRoot } from "react-dom/client";
import { OrderForm } from "./order-form.tsx";
import { OrderList } from "./order-list.tsx";

function App(): ReactNode {
  // `added` is the list's key. When an order is added, React remounts the list, which then loads
  // the orders again.
  const [added, setAdded] = useState(0);
  return (
    <>
      <h1>Orders</h1>
      <OrderForm onAdded={() => setAdded((count) => count + 1)} />
      <OrderList key={added} />
    </>
  );
}

const root = document.getElementById("app");
if (root) createRoot(root).render(<App />);
