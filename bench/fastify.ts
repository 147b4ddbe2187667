// Measures how long Fastify takes to start and to answer a request with the polyenum plugin,
// compared with plain enums and no plugin. The servers listen on loopback, and receive a fixed
// number of requests.
import { once } from "node:events";
import { connect } from "node:net";
import polyenum from "@polyenum/typebox/fastify";
import Fastify from "fastify";
import { orderSchemas, orders } from "./order.ts";
import { median, printTable, times } from "./report.ts";
import { validators } from "./validators.ts";

const ROUNDS = 61;
const START_ROUNDS = 15;
const ROUTES = 300;
const STATUS = /HTTP\/1\.1 (\d+)/g;

// The requests are prepared in advance and sent in one write, so that nearly all of the measured
// time is spent in the server.
const batch = orders
  .map((order) => JSON.stringify(order))
  .map(
    (body) =>
      `POST / HTTP/1.1\r\nhost: localhost\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
  )
  .join("");

interface Server {
  /** Sends one batch of requests, and returns the milliseconds until the last reply arrives. */
  time(): Promise<number>;
  close(): Promise<void>;
}

/** Starts a server with one route, which validates an order and sends the order back. */
async function serve(schema: unknown, hasPlugin: boolean): Promise<Server> {
  const app = Fastify();
  if (hasPlugin) await app.register(polyenum);
  app.post("/", { schema: { body: schema, response: { 200: schema } } }, ({ body }) => body);
  const { port } = new URL(await app.listen({ host: "127.0.0.1", port: 0 }));
  const socket = connect(Number(port), "127.0.0.1").setEncoding("latin1").setNoDelay();
  await once(socket, "connect");

  const send = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let [answered, rest] = [0, ""];
      socket.on("data", function read(chunk) {
        // A reply contains exactly one "}", at the end of its JSON body, so counting braces counts
        // replies.
        const replies = (rest + chunk).split("}");
        rest = replies.pop() ?? "";
        answered += replies.length;
        const failed = [...replies.join().matchAll(STATUS)].find(([, code]) => code !== "200");
        if (failed) reject(new Error(`A request got the status ${failed[1]}`));
        if (answered < orders.length) return;
        socket.off("data", read);
        resolve();
      });
      socket.write(batch);
    });

  return {
    async time() {
      const start = performance.now();
      await send();
      return performance.now() - start;
    },
    close() {
      socket.destroy();
      return app.close();
    },
  };
}

/**
 * Returns the milliseconds that a server needs to become ready when all of its routes use the same
 * schema.
 */
async function startTime(
  schema: unknown,
  hasPlugin: boolean,
  hasReplies: boolean,
): Promise<number> {
  const start = performance.now();
  const app = Fastify();
  if (hasPlugin) await app.register(polyenum);
  for (let index = 0; index < ROUTES; index++) {
    const response = hasReplies && { response: { 200: schema } };
    app.post(`/${index}`, { schema: { body: schema, ...response } }, ({ body }) => body);
  }
  await app.ready();
  const time = performance.now() - start;
  await app.close();
  return time;
}

async function startRatio(
  { plain, ours }: ReturnType<typeof orderSchemas>,
  hasReplies: boolean,
): Promise<string> {
  const found: number[] = [];
  for (let round = 0; round < START_ROUNDS; round++) {
    const baseline = await startTime(plain, false, hasReplies);
    found.push((await startTime(ours, true, hasReplies)) / baseline);
  }
  return times(median(found));
}

const rows: string[][] = [];
for (const [name, validator] of Object.entries(validators)) {
  if (!name.startsWith("TypeBox")) continue;
  const schemas = orderSchemas(validator);
  const [plain, ours] = [await serve(schemas.plain, false), await serve(schemas.ours, true)];
  const found: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const baseline = await plain.time();
    found.push((await ours.time()) / baseline);
  }
  await Promise.all([plain.close(), ours.close()]);
  rows.push([
    name,
    times(median(found)),
    await startRatio(schemas, false),
    await startRatio(schemas, true),
  ]);
}
printTable(
  "Fastify, over plain enums and no plugin",
  ["", "a request", "starting 300 routes", "the same, with replies"],
  rows,
);
