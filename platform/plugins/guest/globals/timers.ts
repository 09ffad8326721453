import { current, runUncaught } from '../current-call.js';

type Handler = (...args: unknown[]) => unknown;

let lastTimerId = 0;

export function setTimeout(handler: Handler, delay?: number, ...args: unknown[]): number {
  return schedule(++lastTimerId, delay, () => handler(...args));
}

export function setInterval(handler: Handler, delay?: number, ...args: unknown[]): number {
  const id = ++lastTimerId;
  const repeat = () => {
    schedule(id, delay, repeat);
    return handler(...args);
  };
  return schedule(id, delay, repeat);
}

export function clearTimeout(id: number): void {
  current.call.timers.delete(id);
}

export function queueMicrotask(callback: () => unknown): void {
  void Promise.resolve().then(() => runUncaught(callback));
}

export function nextTimerDelay(): number | undefined {
  const next = nextTimer();
  return next && Math.max(0, next.timer.dueAt - Date.now());
}

export function fireNextTimer(): void {
  const next = nextTimer();
  if (!next || next.timer.dueAt > Date.now()) return;
  current.call.timers.delete(next.id);
  current.call.scope = next.timer.scope;
  runUncaught(next.timer.fire);
}

function schedule(id: number, delay: number | undefined, fire: () => unknown): number {
  const { timers, scope } = current.call;
  timers.set(id, { dueAt: Date.now() + Math.max(0, Number(delay) || 0), scope, fire });
  return id;
}

function nextTimer() {
  let next;
  for (const [id, timer] of current.call.timers) {
    if (!next || timer.dueAt < next.timer.dueAt) next = { id, timer };
  }
  return next;
}
