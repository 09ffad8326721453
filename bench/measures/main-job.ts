import { amount, atLeast, percentile, type Figure } from '../figures.js';
import { json, Server } from '../server.js';

const CLIENTS = 16;
// V8 goes on compiling the server's and the threads' code for about the first thousand quotes.
const WARM_UP_MS = 15_000;
const MEASURED_MS = 10_000;
const STEP_MS = 2000;
const SHOP = 'plugins/printing-shop';
const CUSTOMER = json({ customerName: 'Acme Inc' });

type Request = (plateId: string) => Promise<unknown>;

async function createPlate(server: Server, number: number): Promise<string> {
  const plate = json({ code: `PLATE-${number}`, name: 'Premium cover', widthMm: 420, heightMm: 594 });
  return (JSON.parse(String(await server.send(`${SHOP}/plates`, plate))) as { id: string }).id;
}

/** A client for each entry of `plateIds` sends one request after another. */
async function keepBusy(server: Server, plateIds: readonly string[], ms: number, request: Request) {
  const latencies: number[] = [];
  const before = server.usage();
  const start = performance.now();
  const client = async (plateId: string) => {
    for (let sent = start; sent < start + ms; sent = performance.now()) {
      await request(plateId);
      latencies.push(performance.now() - sent);
    }
  };
  await Promise.all(plateIds.map(client));
  const perSecond = (latencies.length * 1000) / (performance.now() - start);
  const after = server.usage();
  const spentIn = (place: keyof typeof after) => (after[place] - before[place]) / latencies.length;
  const spent = { main: spentIn('mainThread'), threads: spentIn('otherThreads'), postgres: spentIn('postgres') };
  return { perSecond, p99: percentile(latencies, 99), ...spent, total: spent.main + spent.threads + spent.postgres };
}

/** A plug-in reads its table, renders a quote and stores it. Requests that stop short show what each step costs. */
export function measureMainJob(folder: string): Promise<Figure[]> {
  return Server.during(folder, async (server) => {
    const plateIds = await Promise.all(Array.from({ length: CLIENTS }, (_, number) => createPlate(server, number)));
    const quote: Request = (id) => server.send(`${SHOP}/plates/${id}/generate-quote-pdf`, CUSTOMER);
    const first = await keepBusy(server, plateIds, WARM_UP_MS, quote);
    const whole = await keepBusy(server, plateIds, MEASURED_MS, quote);
    const contended = await keepBusy(server, Array<string>(CLIENTS).fill(plateIds[0]!), STEP_MS, quote);
    const sandbox = await keepBusy(server, plateIds, STEP_MS, () => server.send(`${SHOP}/ping`));
    const sql = await keepBusy(server, plateIds, STEP_MS, (id) => server.send(`${SHOP}/plates/${id}`));
    const rate = (measure: string, { perSecond }: typeof whole) => ({
      measure: `main-job: ${measure}`,
      ours: amount(perSecond, '/s'),
      floor: atLeast(perSecond, 100, '/s'),
    });
    const time = (measure: string, ms: number) => ({ measure: `main-job: ${measure}`, ours: amount(ms, ' ms') });
    return [
      rate(`quotes with ${CLIENTS} clients`, whole),
      { measure: `main-job: in the first ${WARM_UP_MS / 1000} s after a start`, ours: amount(first.perSecond, '/s') },
      rate('all replacing the same file', contended),
      time('latency, p99', whole.p99),
      time('processor time of a quote', whole.total),
      time('by step: HTTP, login check, sandbox', sandbox.total),
      time("by step: the plug-in's SQL", sql.total - sandbox.total),
      time('by step: render and store', whole.total - sql.total),
      time('by place: main thread', whole.main),
      time('by place: sandbox, render, I/O threads', whole.threads),
      time('by place: PostgreSQL', whole.postgres),
    ];
  });
}
