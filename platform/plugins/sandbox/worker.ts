// The thread of one sandbox instance. It carries messages between the host and QuickJS, and decides nothing.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { toError } from '../guest/current-call.js';
import type { HostMessage, Outcome } from '../guest/protocol.js';
import { decode, encode, sizeOf, type Wire } from '../guest/wire.js';
import { GuestMachine } from './guest-machine.js';
import { GuestMemory } from './guest-memory.js';
import { pureFunctions, type PureFunctions } from './pure-functions.js';
import { MAX_MESSAGE_BYTES, SIGNAL, type WorkerReport, type WorkerSetup } from './worker-link.js';

const TIMER_MESSAGE = encode({ type: 'timer' } satisfies HostMessage);
const MAX_TIMER_DELAY_MS = 2 ** 31 - 1;

const setup: WorkerSetup = workerData;
const { signals } = setup;
const memory = new GuestMemory(setup.memoryBytes);
let timer: NodeJS.Timeout | undefined;

const machine = await GuestMachine.create(setup, memory, { send, ask, compute }, mustStop);
parentPort?.on('message', runTurn);
report({ kind: 'ready' });

function runTurn(message: Wire): void {
  clearTimeout(timer);
  Atomics.store(signals, SIGNAL.isRunning, 1);
  try {
    const delay = machine.runTurn(message);
    if (delay !== undefined) timer = setTimeout(runTurn, Math.min(delay, MAX_TIMER_DELAY_MS), TIMER_MESSAGE);
  } catch (error) {
    report({ kind: 'crash', reason: toError(error).message, isOutOfMemory: memory.isExhausted });
  }
  Atomics.store(signals, SIGNAL.isRunning, 0);
}

function mustStop(): boolean {
  return Atomics.load(signals, SIGNAL.mustStop) === 1;
}

function send(wire: Wire): undefined {
  if (sizeOf(wire) > MAX_MESSAGE_BYTES) {
    throw new RangeError(`At most ${MAX_MESSAGE_BYTES / 2 ** 20} MB can be passed to the host at a time.`);
  }
  const heapBytes = memory.buffer.byteLength;
  report({ kind: 'message', wire, heapBytes, isOutOfMemory: memory.isExhausted }, [...wire.buffers]);
}

function ask(wire: Wire): Wire {
  Atomics.store(signals, SIGNAL.hasReply, 0);
  send(wire);
  // A loop, because the notice for one reply can come late and wake the wait for the next.
  while (Atomics.load(signals, SIGNAL.hasReply) === 0) Atomics.wait(signals, SIGNAL.hasReply, 0);
  return receiveMessageOnPort(setup.replies)?.message;
}

function compute(wire: Wire): Wire {
  try {
    const { name, args } = decode(wire) as { name: keyof PureFunctions; args: unknown[] };
    if (!Object.hasOwn(pureFunctions, name)) throw new TypeError(`There is no function ${name}.`);
    return encode({ value: Reflect.apply(pureFunctions[name], undefined, args) } satisfies Outcome);
  } catch (error) {
    return encode({ error: toError(error) } satisfies Outcome);
  }
}

function report(message: WorkerReport, transferred: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transferred);
}
