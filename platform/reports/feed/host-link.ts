import { LRUCache } from 'lru-cache';
import { serialize } from 'node:v8';
import { receiveMessageOnPort } from 'node:worker_threads';
import type { DataConnections, DataProvider, QueryRunner, RowBatch } from '../../jrxml/index.js';
import type { HostCalls, HostLine, HostReply, HostRequest } from './host-protocol.js';

type Arguments<Name extends keyof HostCalls> = Parameters<HostCalls[Name]>;
type Answer<Name extends keyof HostCalls> = ReturnType<HostCalls[Name]>;

const PROGRESS_EVERY_MS = 200;
const REMEMBERED_ANSWERS = { max: 10_000, maxSize: 16 * 1024 * 1024 };

/** In a render thread: the database, data sources and functions of one render, which all live on the main thread. */
export class HostLink {
  private readonly waiting = new Map<number, (reply: HostReply) => void>();
  /** Made at the first call: it sets aside room for all its entries, which costs more than a one-page render. */
  private answers: LRUCache<string, { value: unknown }> | undefined;
  private lastId = 0;
  private lastProgressAt = -Infinity;

  constructor(private readonly line: HostLine) {
    line.port.on('message', (reply: HostReply) => this.settle(reply));
  }

  /** @param hasOwnRows Whether the input brings the report's rows. */
  connections(hasOwnRows: boolean): DataConnections {
    const database: QueryRunner = {
      run: (statement) => this.read<RowBatch>(() => this.ask('query', statement)),
      declines: (sql) => this.ask('declines', sql, hasOwnRows),
    };
    return {
      database: this.line.hasDatabase ? database : undefined,
      dataSources: Object.fromEntries(this.line.dataSources.map((key) => [key, this.provider(key)])),
    };
  }

  /** Expressions are synchronous, so the thread sleeps until the answer. The fill repeats them, so it is remembered. */
  callFunction(name: string, values: unknown[]): unknown {
    const key = serialize([name, values]).toString('latin1');
    this.answers ??= new LRUCache(REMEMBERED_ANSWERS);
    let answer = this.answers.get(key);
    if (!answer) {
      answer = { value: this.askAndSleep('callFunction', name, values) };
      this.answers.set(key, answer, { size: key.length + serialize(answer).length });
    }
    return answer.value;
  }

  progress(pages: number): void {
    if (!this.line.hearsProgress || performance.now() - this.lastProgressAt < PROGRESS_EVERY_MS) return;
    this.lastProgressAt = performance.now();
    this.post('progress', [pages], () => undefined);
  }

  close(): void {
    this.line.port.close();
  }

  private provider(key: string): DataProvider {
    return async (parameters, context) => {
      const { stream, ...provided } = await this.ask('provide', key, parameters, context);
      return { ...provided, rows: flatten(this.read<object[]>(() => stream)) };
    };
  }

  private async *read<Batch>(open: () => number | Promise<number>): AsyncGenerator<Batch> {
    const stream = await open();
    try {
      for (let batch = await this.ask('next', stream); batch; batch = await this.ask('next', stream))
        yield batch as Batch;
    } finally {
      this.post('close', [stream], () => undefined);
    }
  }

  private async ask<Name extends keyof HostCalls>(call: Name, ...args: Arguments<Name>): Promise<Answer<Name>> {
    return valueOf(await new Promise<HostReply>((resolve) => this.post(call, args, resolve))) as Answer<Name>;
  }

  private askAndSleep<Name extends keyof HostCalls>(call: Name, ...args: Arguments<Name>): unknown {
    const { port, replies } = this.line;
    let reply: HostReply | undefined;
    this.post(call, args, (arrived) => (reply = arrived));
    while (!reply) {
      const count = Atomics.load(replies, 0);
      const received = receiveMessageOnPort(port);
      if (received) this.settle(received.message as HostReply);
      else Atomics.wait(replies, 0, count);
    }
    return valueOf(reply);
  }

  private post(call: keyof HostCalls, args: unknown[], onReply: (reply: HostReply) => void): void {
    this.waiting.set(++this.lastId, onReply);
    this.line.port.postMessage({ id: this.lastId, call, args } satisfies HostRequest);
  }

  private settle(reply: HostReply): void {
    this.waiting.get(reply.id)?.(reply);
    this.waiting.delete(reply.id);
  }
}

function valueOf({ value, failure }: HostReply): unknown {
  if (failure !== undefined) throw new Error(failure);
  return value;
}

async function* flatten<Row>(batches: AsyncIterable<Row[]>): AsyncGenerator<Row> {
  for await (const batch of batches) yield* batch;
}
