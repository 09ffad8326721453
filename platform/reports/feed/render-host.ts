import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { MessageChannel } from 'node:worker_threads';
import type { RenderRequest } from '../render-job.js';
import type { HostCalls, HostLine, HostReply, HostRequest } from './host-protocol.js';
import type { Feed } from './report-feeds.js';

type Handlers = {
  [Name in keyof HostCalls]: (
    ...args: Parameters<HostCalls[Name]>
  ) => ReturnType<HostCalls[Name]> | Promise<ReturnType<HostCalls[Name]>>;
};

const ROWS_PER_BATCH = 512;

const hosts = new AsyncLocalStorage<RenderHost>();

/** Whether the present work is a data source or a function, for which a render thread is waiting. */
export function isFeedingRender(): boolean {
  return hosts.getStore()?.isClosed === false;
}

/** On the main thread: answers one run of a render, a request at a time, in the caller's call and transaction. */
export class RenderHost {
  readonly line: HostLine;
  isClosed = false;
  /** The render asked for something that needs a connection, which it may not wait for while it holds a thread. */
  lacksConnection = false;
  /** An error that the caller should get as it is, and not as a fault of the report. */
  failure: { readonly error: unknown } | undefined;
  private readonly channel = new MessageChannel();
  private readonly streams = new Map<number, AsyncIterator<unknown>>();
  private streamCount = 0;
  private lastTurn: Promise<unknown> = Promise.resolve();

  private readonly handlers: Handlers = {
    declines: (sql, hasOwnRows) => this.feed.declines(sql, hasOwnRows),
    query: (statement) => {
      if (!this.feed.isOutside) this.requireConnection();
      return this.keep(this.feed.session().run(statement));
    },
    provide: async (key, given, context) => {
      this.requireConnection();
      const { parameters, rows, datasets } = await this.feed.dataSources.get(key)!(given, context);
      return { parameters, datasets, stream: this.keep(inBatches(rows)) };
    },
    next: async (stream) => (await this.streams.get(stream)?.next())?.value as unknown,
    close: (stream) => this.drop(stream),
    callFunction: (name, values) => {
      this.requireConnection();
      return this.feed.functions.get(name)!(values);
    },
    progress: (pages) => this.onProgress?.({ pages }),
  };

  constructor(
    private readonly feed: Feed,
    private readonly onProgress: RenderRequest['onProgress'],
  ) {
    this.line = {
      port: this.channel.port2,
      replies: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
      hearsProgress: onProgress !== undefined,
      hasDatabase: feed.hasDatabase,
      dataSources: [...feed.dataSources.keys()],
      functions: [...feed.functions.keys()],
    };
    const enqueue = (request: HostRequest) => void (this.lastTurn = this.lastTurn.then(() => this.answer(request)));
    this.channel.port1.on('message', AsyncResource.bind(enqueue));
  }

  /** Stops what still runs, and closes every cursor and iterator. Nothing of the render outlives this. */
  async close(): Promise<void> {
    this.channel.port1.close();
    this.isClosed = true;
    await Promise.allSettled([this.feed.stop(), this.lastTurn]);
    // The render has its outcome already, and a failure to clean up must not replace it.
    for (const stream of this.streams.keys()) await this.drop(stream).catch(() => undefined);
  }

  private async answer({ id, call, args }: HostRequest): Promise<void> {
    if (this.isClosed) return;
    const handle = this.handlers[call] as (...args: unknown[]) => unknown;
    try {
      this.reply({ id, value: await hosts.run(this, handle, ...args) });
    } catch (error) {
      if (!this.lacksConnection && this.feed.isForCaller(error)) this.failure ??= { error };
      this.reply({ id, failure: error instanceof Error ? error.message : String(error) });
    }
  }

  private reply(reply: HostReply): void {
    this.channel.port1.postMessage(reply);
    Atomics.add(this.line.replies, 0, 1);
    Atomics.notify(this.line.replies, 0);
  }

  private requireConnection(): void {
    this.lacksConnection ||= !this.feed.holdsConnection();
    if (this.lacksConnection) throw new Error('The render starts again, with a connection.');
  }

  private keep(batches: AsyncIterable<unknown>): number {
    this.streams.set(++this.streamCount, batches[Symbol.asyncIterator]());
    return this.streamCount;
  }

  private async drop(stream: number): Promise<void> {
    const batches = this.streams.get(stream);
    this.streams.delete(stream);
    await batches?.return?.();
  }
}

async function* inBatches(rows: Iterable<object> | AsyncIterable<object>): AsyncGenerator<object[]> {
  const batch: object[] = [];
  for await (const row of rows) if (batch.push(row) === ROWS_PER_BATCH) yield batch.splice(0);
  if (batch.length > 0) yield batch;
}
