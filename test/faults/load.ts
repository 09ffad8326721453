import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { upload } from '../../pbc/reports/fixtures/office.js';
import { template } from '../../pbc/reports/fixtures/templates.js';
import { bpmn, line, service, timer } from '../../platform/workflow/fixtures/bpmn.js';
import { WorkflowClient } from '../../platform/workflow/fixtures/workflow-client.js';
import { openBusiness } from '../harness/business.js';
import type { Client } from '../harness/client.js';
import type { Balancer } from './balancer.js';

export const OPENING_STOCK = 1_000_000;
export const ITEM_CODES = ['ITEM-1', 'ITEM-2'];

/** Large enough to go to S3 in parts. */
const LARGE_FILE_BYTES = 6 * 1024 * 1024;
const LARGE_FILE_EVERY = 100;

/** How many clients do each kind of work, and how long each rests between two pieces. That bounds the counts. */
const CLIENTS = {
  sales: { count: 4, restMs: 100 },
  files: { count: 2, restMs: 200 },
  events: { count: 1, restMs: 100 },
  processes: { count: 1, restMs: 200 },
  reports: { count: 1, restMs: 400 },
};

export type Kind = keyof typeof CLIENTS;
export const KINDS = Object.keys(CLIENTS) as Kind[];

export const sha256Of = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

export async function prepareForLoad(admin: Client): Promise<void> {
  const business = await openBusiness(admin);
  for (const code of ITEM_CODES) expect(await business.stocked(OPENING_STOCK, '3.00')).toBe(code);

  const wait = `<intermediateCatchEvent id="wait">${timer('Duration', 'PT1S')}</intermediateCatchEvent>`;
  const model = bpmn('archive', line(wait, service('store', 'ledger.archive')));
  expect((await new WorkflowClient(admin).upload(model)).status).toBe(201);

  const query = `SELECT code AS a, name AS b FROM reporting.partners`;
  expect((await upload(admin, 'partners', template('$F{b}', { query }))).status).toBe(201);
  await business.post('jobs/scheduled', { scheduleKey: 'tick', handlerKey: 'tick', cronExpression: '* * * * * ?' });
}

/** Mixed work, and the record of all that the servers have acknowledged. */
export class Load {
  readonly sales: { orderId: string; invoiceId: string; number: string; paymentId: string }[] = [];
  /** The checksum of each key's last content. */
  readonly files = new Map<string, string>();
  readonly events: string[] = [];
  readonly processes: string[] = [];
  readonly reports: string[] = [];
  readonly done: Record<Kind, number> = { sales: 0, files: 0, events: 0, processes: 0, reports: 0 };
  /** Answers that no outage excuses. */
  readonly failures: string[] = [];
  private readonly clients: Promise<void>[];
  private isStopping = false;

  constructor(private readonly balancer: Balancer) {
    const work: Record<Kind, (client: number, piece: number) => Promise<unknown>> = {
      sales: () => this.sell(),
      files: (client, piece) => this.storeFile(client, piece),
      events: () => this.postAndKeep(this.events, 'plugins/ledger/announce', { id: randomUUID() }),
      processes: () =>
        this.postAndKeep(this.processes, 'workflow/process-instances', { processDefinitionKey: 'archive' }),
      reports: () => this.postAndKeep(this.reports, 'reports/runs', { path: 'partners' }),
    };
    this.clients = KINDS.flatMap((kind) =>
      Array.from({ length: CLIENTS[kind].count }, (_, client) =>
        this.repeat(kind, (piece) => work[kind](client, piece)),
      ),
    );
  }

  /** Each client finishes the piece that it has begun. */
  async stop(): Promise<void> {
    this.isStopping = true;
    await Promise.all(this.clients);
  }

  private async repeat(kind: Kind, work: (piece: number) => Promise<unknown>): Promise<void> {
    for (let piece = 1; !this.isStopping; piece++) {
      await work(piece).then(
        () => this.done[kind]++,
        (error: Error) => this.failures.push(error.message),
      );
      await sleep(CLIENTS[kind].restMs);
    }
  }

  /** 23.80 each: two items at 10.00, and 19% tax. */
  private async sell(): Promise<void> {
    const { balancer } = this;
    const lines = ITEM_CODES.map((itemCode) => ({ itemCode, quantity: 1, unitPrice: '10.00', taxPercent: 19 }));
    const { id: orderId } = await balancer.post('orders/sales-orders', { partnerCode: 'ACME', lines });
    await balancer.post(`orders/sales-orders/${orderId}/confirm`);
    await balancer.post(`orders/sales-orders/${orderId}/ship`, { locationCode: 'MAIN' });
    const { id: invoiceId, number, total } = await balancer.post(`orders/sales-orders/${orderId}/invoice`);
    const { id: paymentId } = await balancer.post('finance/payments', { invoiceId, amount: total });
    this.sales.push({ orderId, invoiceId, number, paymentId });
  }

  /** Each client replaces its one large file, so that the store does not fill the test's memory. */
  private async storeFile(client: number, piece: number): Promise<void> {
    const isLarge = piece % LARGE_FILE_EVERY === 2;
    const key = `load/${client}/${isLarge ? 'large' : piece}`;
    const bytes = randomBytes(isLarge ? LARGE_FILE_BYTES : (piece * 997) % 40_000);
    await this.balancer.insist('PUT', `files?key=${key}`, bytes);
    this.files.set(key, sha256Of(bytes));
    const readBack = await this.balancer.insist('GET', `files/download?key=${key}`);
    if (!readBack.bytes.equals(bytes)) throw new Error(`${key} did not come back as it was stored.`);
  }

  private async postAndKeep(ids: string[], path: string, body: object): Promise<void> {
    const { id, processInstanceId } = await this.balancer.post(path, body);
    ids.push(processInstanceId ?? id);
  }
}
