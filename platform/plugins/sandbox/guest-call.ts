import { z } from 'zod';
import { isWorthRetrying } from '../../persistence/database-errors.js';
import { toError } from '../guest/current-call.js';
import type { GuestMessage, HostMessage, Outcome } from '../guest/protocol.js';
import { decode, encode, sizeOf, type Wire } from '../guest/wire.js';
import { describeError, reviveError } from '../guest/wire-errors.js';
import { CallClock } from './call-clock.js';
import type { ConnectionShare } from './connection-share.js';
import { validate, type Caller, type HostCall } from './host-call.js';
import type { Instance, InstanceListener } from './instance.js';
import { RequestQueue } from './request-queue.js';
import type { StackMapper } from './stack-mapper.js';
import { MAX_MESSAGE_BYTES } from './worker-link.js';

export interface CallRules {
  readonly timeLimitMs: number;
  readonly connections: ConnectionShare;
  readonly stacks: StackMapper;
  findHostCall(name: string): HostCall;
}

type Request = GuestMessage & { type: 'request' };

interface Block {
  readonly queue: RequestQueue;
  readonly leave: (outcome: Outcome) => void;
}

const MAX_WAITING_REQUESTS = 10_000;
const MAX_WAITING_BYTES = 2 * MAX_MESSAGE_BYTES;
const MAX_BLOCK_DEPTH = 32;
// How long an interrupted guest has to say where it was, before its thread is ended.
const INTERRUPT_GRACE_MS = 100;

const guestMessage: z.ZodType<GuestMessage> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('request'), id: z.int().min(1), scope: z.int(), name: z.string(), args: z.unknown() }),
  z.object({ type: z.literal('ask'), name: z.string(), args: z.unknown() }),
  z.object({ type: z.literal('leave'), id: z.int(), failed: z.boolean() }),
  z.object({
    type: z.literal('result'),
    outcome: z.union([z.object({ error: z.instanceof(Error) }), z.object({ value: z.unknown().optional() })]),
  }),
]);

/** One call into an instance, with the host calls that it makes. None of them outlives it. */
export class GuestCall implements InstanceListener {
  private readonly topQueue = new RequestQueue();
  private readonly blocks = new Map<number, Block>();
  private readonly waiting = { requests: 0, bytes: 0 };
  private readonly clock: CallClock;
  private resolve: (outcome: Outcome) => void = () => undefined;
  private releaseConnection: (() => void) | undefined;
  /** Once set, the call ends in this error whatever the plug-in does, and no further host call is run. */
  private doom: Error | undefined;
  private isExpired = false;
  private isOver = false;

  constructor(
    private readonly instance: Instance,
    private readonly rules: CallRules,
  ) {
    const isGuestRunning = () => instance.isRunning;
    this.clock = new CallClock(rules.timeLimitMs, isGuestRunning, (error) => this.expire(error));
  }

  async run(message: HostMessage): Promise<unknown> {
    try {
      this.instance.listener = this;
      this.instance.post(encode(message));
      const outcome = await new Promise<Outcome>((resolve) => (this.resolve = resolve));
      await this.topQueue.drained();
      if (this.doom) throw this.doom;
      if (outcome.error) throw outcome.error;
      return outcome.value;
    } finally {
      this.clock.stop();
      this.instance.listener = undefined;
      this.releaseConnection?.();
    }
  }

  onMessage(wire: Wire): void {
    if (this.isOver) return;
    try {
      const decoded = decode(wire, (error) => this.rules.stacks.mend(error));
      this.handle(validate('A message from the sandbox', guestMessage, decoded), sizeOf(wire));
    } catch (error) {
      this.abort(toError(error));
    }
  }

  onCrash(error: Error): void {
    this.abort(error);
  }

  private handle(message: GuestMessage, size: number): void {
    switch (message.type) {
      case 'request':
        return this.enqueue(message, size);
      case 'ask':
        return this.instance.reply(this.answerAtOnce(message.name, message.args));
      case 'leave':
        return this.blocks.get(message.id)?.leave(message.failed ? { error: new Error('The block failed.') } : {});
      case 'result':
        return this.finish(message.outcome);
    }
  }

  private answerAtOnce(name: string, args: unknown): Wire {
    try {
      const hostCall = this.rules.findHostCall(name);
      if (hostCall.kind !== 'immediate') throw new TypeError(`${name} is not an immediate host call.`);
      const caller: Caller = { call: this, runBlock: () => Promise.resolve() };
      return encode({ value: this.topQueue.runInContext(() => hostCall.run(name, args, caller)) } satisfies Outcome);
    } catch (error) {
      return encode({ error: forGuest(error) } satisfies Outcome);
    }
  }

  private enqueue(request: Request, size: number): void {
    this.waiting.requests += 1;
    this.waiting.bytes += size;
    if (this.waiting.requests > MAX_WAITING_REQUESTS || this.waiting.bytes > MAX_WAITING_BYTES) {
      const limits = `${MAX_WAITING_REQUESTS} host calls or ${MAX_WAITING_BYTES / 2 ** 20} MB`;
      throw new Error(`The plug-in was stopped: it had more than ${limits} waiting. Await them in batches.`);
    }
    const queue = this.blocks.get(request.scope)?.queue ?? this.topQueue;
    queue.add(async () => {
      if (this.isOver) return;
      const answer = await this.answer(request);
      this.waiting.requests -= 1;
      this.waiting.bytes -= size;
      if (!this.isOver) this.instance.post(answer);
    });
  }

  private async answer({ id, name, args }: Request): Promise<Wire> {
    this.clock.hostBegins();
    try {
      const hostCall = this.rules.findHostCall(name);
      if (hostCall.kind === 'database' && !this.doom) this.releaseConnection ??= await this.rules.connections.take();
      if (this.doom) throw this.doom;
      const value = await hostCall.run(name, args, { call: this, runBlock: () => this.runBlock(id) });
      const answer = encode({ type: 'answer', id, outcome: { value } } satisfies HostMessage);
      if (sizeOf(answer) <= MAX_MESSAGE_BYTES) return answer;
      throw new RangeError(`${name}: the answer is larger than ${MAX_MESSAGE_BYTES / 2 ** 20} MB.`);
    } catch (error) {
      // Only running the whole transaction again mends a deadlock, so the plug-in cannot catch one for good.
      if (isWorthRetrying(error)) this.doom ??= toError(error);
      return encode({ type: 'answer', id, outcome: { error: forGuest(error) } } satisfies HostMessage);
    } finally {
      this.clock.hostEnds();
    }
  }

  // The host call keeps its place in its queue meanwhile, so nothing from outside the block can fall inside it.
  private async runBlock(id: number): Promise<void> {
    if (this.doom) throw this.doom;
    if (this.blocks.has(id) || this.blocks.size >= MAX_BLOCK_DEPTH) {
      throw new RangeError(`Transactions can be nested at most ${MAX_BLOCK_DEPTH} deep.`);
    }
    const queue = new RequestQueue();
    this.clock.hostEnds();
    const { error } = await new Promise<Outcome>((leave) => {
      this.blocks.set(id, { queue, leave });
      this.instance.post(encode({ type: 'enter', id } satisfies HostMessage));
    });
    this.blocks.delete(id);
    await queue.drained();
    if (error) throw error;
  }

  private finish(outcome: Outcome): void {
    if (this.isExpired || this.waiting.requests > 0) {
      if (this.isExpired && this.doom && outcome.error) this.rules.stacks.copyPlace(outcome.error, this.doom);
      return this.abort(new Error('The plug-in ended its call while host calls were waiting.'));
    }
    // With no memory left, QuickJS cannot even make the error that says so.
    if (outcome.error && this.instance.isOutOfMemory) {
      this.doom ??= this.rules.stacks.copyPlace(outcome.error, new Error(this.instance.outOfMemoryMessage));
    }
    this.isOver = true;
    this.resolve(outcome);
  }

  private expire(error: Error): void {
    this.doom ??= error;
    this.isExpired = true;
    this.instance.interrupt();
    setTimeout(() => this.abort(error), INTERRUPT_GRACE_MS);
  }

  private abort(error: Error): void {
    if (this.isOver) return;
    this.isOver = true;
    this.doom ??= error;
    this.instance.end();
    for (const block of this.blocks.values()) block.leave({ error });
    this.resolve({ error });
  }
}

// A copy without the host's stack and causes, which are no business of the plug-in's.
function forGuest(thrown: unknown): Error {
  return reviveError({ ...describeError(toError(thrown)), stack: '', cause: undefined });
}
