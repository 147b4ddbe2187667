import { serve } from "./serve.ts";
import { openStore } from "./store.ts";

const { url } = await serve(
  await openStore(process.env.DATABASE_URL),
  Number(process.env.PORT ?? 3000),
);
console.log(`Orders: ${url}`);
