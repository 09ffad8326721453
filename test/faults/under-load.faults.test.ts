import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { printed } from '../../pbc/reports/fixtures/office.js';
import { Client } from '../harness/client.js';
import { Balancer } from './balancer.js';
import { FAULTS, until } from './faults.js';
import { FORM } from './form.js';
import { ITEM_CODES, KINDS, Load, OPENING_STOCK, prepareForLoad, sha256Of } from './load.js';
import { memoryByMinute } from './memory.js';
import { startTopology } from './topology.js';

const TIME_LIMIT_MS = FORM.rounds * (FORM.roundMs + 240_000);
const LONG_FORM_MINUTES = 10;

const topology = await startTopology(afterAll);
const { survivor, victim, kafka } = topology;
const { admin } = survivor;
const balancer = new Balancer([survivor, victim], admin.token);
const hits = [];
let load: Load;
let startedAt: number;

const column = async (query: string) => (await survivor.sql(query)).map((row) => Object.values(row)[0]).sort();
const effects = (kind: string) => column(`SELECT value FROM plugin_ledger.effect WHERE kind = '${kind}'`);
const eventually = (read) => expect.poll(read, { timeout: 50_000, interval: 200 });

async function untilAllWorkGoesOn() {
  const [before, ticks] = [{ ...load.done }, (await effects('tick')).length];
  const isPast = (kind) => load.done[kind] >= before[kind] + FORM.piecesBetween;
  await until('each kind of work goes on', () => KINDS.every(isPast) || load.failures.length > 100);
  await until('the schedule ticks', async () => (await effects('tick')).length > ticks);
}

beforeAll(async () => {
  await prepareForLoad(admin);
  startedAt = Date.now();
  load = new Load(balancer);
  try {
    await untilAllWorkGoesOn();
    for (let round = 0; round < FORM.rounds; round++) {
      for (const [fault, inflict] of Object.entries(FAULTS)) {
        hits.push({ round, fault, count: await inflict({ ...topology, balancer, round }) });
        await untilAllWorkGoesOn();
      }
      await sleep(Math.max(0, startedAt + (round + 1) * FORM.roundMs - Date.now()));
    }
  } finally {
    kafka.thaw();
    topology.s3Cable.plugIn();
    await load.stop();
  }
  const seconds = Math.round((Date.now() - startedAt) / 1000);
  const hitsOf = (name) => hits.filter(({ fault }) => fault === name).map(({ count }) => count);
  console.log(`The ${FORM.name} form: ${seconds} s of load`, {
    acknowledged: load.done,
    requests: balancer.tally,
    hitsByRound: Object.fromEntries(Object.keys(FAULTS).map((name) => [name, hitsOf(name)])),
  });
}, TIME_LIMIT_MS);

it('did each kind of work before and after each fault, and each fault hit', () => {
  expect(hits).toHaveLength(FORM.rounds * 4);
  expect(hits.filter(({ count }) => count === 0)).toEqual([]);
  for (const kind of KINDS)
    expect(load.done[kind], kind).toBeGreaterThanOrEqual((hits.length + 1) * FORM.piecesBetween);
});

it('answered nothing but success, or 503 with the service that is down', () => {
  expect(load.failures.slice(0, 10)).toEqual([]);
  expect([survivor.command.hasEnded, victim.command.hasEnded]).toEqual([false, false]);
});

it('has every acknowledged order, invoice and payment, and none twice', async () => {
  const acknowledged = (key) => load.sales.map((sale) => sale[key]).sort();
  expect(await column('SELECT id FROM orders_sales__order')).toEqual(acknowledged('orderId'));
  expect(await column('SELECT id FROM finance__invoice')).toEqual(acknowledged('invoiceId'));
  expect(await column('SELECT id FROM finance__payment')).toEqual(acknowledged('paymentId'));
});

it('has numbered the invoices with no gap', async () => {
  const series = load.sales.map((_, index) => `INV-${String(index + 1).padStart(6, '0')}`);
  expect(load.sales.map(({ number }) => number).sort()).toEqual(series);
  expect(await column('SELECT number FROM finance__invoice')).toEqual(series);
});

it('has books that balance, and say what was sold', async () => {
  const sold = load.sales.length;
  const cents = (amount: string) => Number(amount.replace('.', ''));
  const accounts = (await admin.get('finance/trial-balance')).body;
  const total = (side) => accounts.reduce((sum, account) => sum + cents(account[side]), 0);
  expect(total('debit')).toBe(total('credit'));
  expect(Object.fromEntries(accounts.map(({ accountCode, balance }) => [accountCode, cents(balance)]))).toMatchObject({
    1000: 2380 * sold, // Bank
    1100: 0, // Receivables
    1200: 600 * (OPENING_STOCK - sold), // Stock
    2200: -380 * sold, // Output tax
    4000: -2000 * sold, // Sales
  });
  const stock = (await admin.get('inventory/balances')).body;
  expect(stock).toMatchObject(ITEM_CODES.map((itemCode) => ({ itemCode, quantity: OPENING_STOCK - sold })));
});

it('has brought every process to its end, with its step done once', async () => {
  await eventually(() => column(`SELECT id FROM workflow__instance WHERE status <> 'COMPLETED'`)).toEqual([]);
  expect(await effects('process')).toEqual(load.processes.toSorted());
});

it('has finished every report run, with its document', { timeout: TIME_LIMIT_MS }, async () => {
  await eventually(() => column(`SELECT id FROM reports__run WHERE status IN ('QUEUED', 'RUNNING')`)).toEqual([]);
  expect(await column(`SELECT error FROM reports__run WHERE status <> 'SUCCEEDED'`)).toEqual([]);
  expect(await column('SELECT id FROM reports__run')).toEqual(load.reports.toSorted());
  const texts = await pLimit(4).map(load.reports, (id) => printed(admin.get(`reports/runs/${id}/result`)));
  expect(new Set(texts)).toEqual(new Set(['Acme Inc']));
});

it('gives back every file with its checksum', { timeout: TIME_LIMIT_MS }, async () => {
  const archived = load.processes.map((id) => [`plugin-ledger/${id}`, sha256Of(Buffer.from(id))] as const);
  const expected = new Map([...load.files, ...archived]);
  const download = (key) => new Client(victim, admin.token).get(`files/download?key=${key}`);
  const found = await pLimit(4).map(
    expected.keys(),
    async (key) => [key, sha256Of((await download(key)).bytes)] as const,
  );
  expect(new Map(found)).toEqual(expected);
  expect((await admin.get('files')).headers.get('x-total-count')).toBe(String(expected.size));
});

it('has given every event to its subscriber once, and to Kafka', async () => {
  await eventually(() => effects('event')).toEqual(load.events.toSorted());
  const recorded = await column('SELECT id FROM events__outbox');
  await eventually(() => [...kafka.events.keys()].sort()).toEqual(recorded);

  const idsIn = (topic) =>
    [...kafka.events.values()].flatMap(({ type, data }) => (type === topic ? data.id : [])).sort();
  expect(idsIn('ledger.announced')).toEqual(load.events.toSorted());
  expect(idsIn('finance.invoice.posted')).toEqual(load.sales.map(({ invoiceId }) => invoiceId).sort());
  console.log(`Kafka has all ${recorded.length} events, in ${kafka.tally.messages} messages`);
});

it('has run no tick twice', async () => {
  await survivor.sql('UPDATE jobs__schedule SET paused = true');
  await eventually(() => column(`SELECT status FROM jobs__run WHERE status <> 'SUCCEEDED'`)).toEqual([]);
  const times = await column(`SELECT scheduled_for FROM jobs__run WHERE schedule_key = 'tick'`);
  const ticks = await effects('tick');
  expect(ticks).toEqual([...new Set(times.map((time) => time.toISOString()))].sort());
  console.log(`${ticks.length} ticks, each once`);
});

it('has left no transaction open', async () => {
  const open = `SELECT query FROM pg_stat_activity WHERE application_name = 'vibe-erp' AND xact_start < now() - interval '5 s'`;
  expect(await column(open)).toEqual([]);
});

it.skipIf(FORM.isShort)('keeps flat memory in the server that ran throughout', () => {
  const minutes = memoryByMinute(survivor.command.stderr, startedAt, LONG_FORM_MINUTES);
  console.log('Megabytes by minute, resident:', minutes.map(({ resident }) => resident).join(' '));
  console.log('Megabytes by minute, live:', minutes.map(({ live }) => live).join(' '));
  // Two rounds in, each kind of fault has come, the code is compiled and the pools are full. A round is two minutes.
  const peak = (key, from) => Math.max(minutes[from][key], minutes[from + 1][key]);
  expect(peak('live', 8)).toBeLessThanOrEqual(peak('live', 2) * 1.1);
  expect(peak('resident', 8)).toBeLessThanOrEqual(peak('resident', 2) * 1.15);
});
