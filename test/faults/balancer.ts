import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type Reply } from '../harness/client.js';
import type { TestServer } from '../server.js';

const RETRY_MS = 100;
const GIVE_UP_MS = 120_000;

/** A load balancer and a careful client in one: it takes the servers in turn, and repeats what an outage refuses. */
export class Balancer {
  /** Those that get requests. */
  readonly rotation: Set<TestServer>;
  readonly inFlight = new Map<TestServer, number>();
  readonly tally = { answered: 0, replayed: 0, cutOff: 0, databaseDown: 0, storeDown: 0 };
  private turn = 0;

  constructor(
    servers: readonly TestServer[],
    private readonly token: string,
  ) {
    this.rotation = new Set(servers);
  }

  /** Resolves to the body. Every try carries the same `Idempotency-Key`. */
  async post(path: string, body: object = {}) {
    return (await this.insist('POST', path, body, { 'idempotency-key': randomUUID() })).body;
  }

  /** @throws on any answer but success, or a 503 that names the database or the file store. */
  async insist(...request: Parameters<Client['request']>): Promise<Reply> {
    const [method, path] = request;
    for (const deadline = Date.now() + GIVE_UP_MS; Date.now() < deadline; await sleep(RETRY_MS)) {
      const reply = await this.send(request);
      if (!reply) this.tally.cutOff++;
      else if (reply.status < 300) return this.count(reply);
      else if (reply.status === 503 && /database/.test(reply.text)) this.tally.databaseDown++;
      else if (reply.status === 503 && /file store/.test(reply.text)) this.tally.storeDown++;
      else throw new Error(`${method} ${path} got ${reply.status}: ${reply.text}`);
    }
    throw new Error(`${method} ${path} did not succeed in ${GIVE_UP_MS / 1000} s.`);
  }

  private async send(request: Parameters<Client['request']>): Promise<Reply | undefined> {
    const server = [...this.rotation][this.turn++ % this.rotation.size]!;
    const note = (change: number) => this.inFlight.set(server, (this.inFlight.get(server) ?? 0) + change);
    note(1);
    const reply = await new Client(server, this.token).request(...request).catch(() => undefined);
    note(-1);
    return reply;
  }

  private count(reply: Reply): Reply {
    this.tally.answered++;
    if (reply.headers.has('idempotent-replayed')) this.tally.replayed++;
    return reply;
  }
}
