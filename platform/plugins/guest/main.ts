// The guest's entry point. The worker calls `receive` with each message, runs all promise jobs, then calls `endTurn`.
import '../../../api/v1/index.js';
import type { Plugin } from '../../../api/v1/index.js';
import { CallState, current, toError } from './current-call.js';
import { installGlobals } from './globals/install.js';
import { fireNextTimer, nextTimerDelay } from './globals/timers.js';
import { callbacks, send } from './host.js';
import type { HostMessage, Outcome } from './protocol.js';
import { createContext } from './seams/context.js';
import { logger } from './seams/logger.js';
import { decode } from './wire.js';

const NEVER_SETTLES = 'The plug-in waits for a promise that can never settle.';

let plugin: Partial<Plugin> | undefined;

installGlobals();

export function receive(json: string, ...buffers: ArrayBuffer[]): void {
  const message = decode({ json, buffers }) as HostMessage;
  switch (message.type) {
    case 'start':
      return serve(() => start(message));
    case 'invoke':
      return serve(() => invoke(message.key, message.args));
    case 'stop':
      return serve(async () => void (await plugin?.stop?.()));
    case 'enter':
      return enterBlock(message.id);
    case 'answer':
      return answer(message.id, message.outcome);
    case 'timer':
      return fireNextTimer();
  }
}

/** Ends the call if nothing is left to wait for. Otherwise returns the milliseconds to the next timer, if any. */
export function endTurn(): number | undefined {
  const { outcome, requests, timers } = current.call;
  if (requests.size > 0 || (!outcome && timers.size > 0)) return nextTimerDelay();
  try {
    send({ type: 'result', outcome: outcome ?? { error: new Error(NEVER_SETTLES) } });
  } catch (thrown) {
    send({ type: 'result', outcome: { error: toError(thrown) } });
  }
  return undefined;
}

function serve(work: () => Promise<unknown>): void {
  const call = (current.call = new CallState());
  work().then(
    (value) => (call.outcome ??= { value }),
    (thrown: unknown) => (call.outcome ??= { error: toError(thrown) }),
  );
}

async function start(message: HostMessage & { type: 'start' }): Promise<void> {
  current.call.isLogMuted = message.isReplay;
  plugin = (await import(message.main)).default;
  if (typeof plugin?.start !== 'function') {
    throw new Error(`${message.main} must have a default export with a start(context) function.`);
  }
  await plugin.start(createContext(message.plugin));
}

async function invoke(key: string, args: readonly unknown[]): Promise<unknown> {
  const callback = callbacks.get(key);
  if (!callback) throw new Error(`start() must register the same things each time it runs, but left out ${key}.`);
  return Reflect.apply(callback, undefined, args);
}

function enterBlock(id: number): void {
  const { call } = current;
  call.scope = id;
  call.requests
    .get(id)
    ?.block?.()
    .then(
      () => send({ type: 'leave', id, failed: false }),
      () => send({ type: 'leave', id, failed: true }),
    );
}

function answer(id: number, outcome: Outcome): void {
  const { call } = current;
  const request = call.requests.get(id);
  if (!request) return;
  call.requests.delete(id);
  call.scope = request.scope;
  if (outcome.error && call.outcome && !call.outcome.error) {
    logger.warn(`${request.name} was not awaited, and failed: ${outcome.error.message}`);
  }
  request.settle(outcome);
}
