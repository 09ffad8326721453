import type { Variables } from '../../../api/v1/index.js';
import { planNext, planTimer, type TimerPlan } from '../expressions/plan-timer.js';
import type { Node } from '../model/graph.js';
import type { Run } from './run.js';
import { emptyScope } from './scopes.js';
import type { Token, WaitingToken } from './token.js';

/** Errors need no listener: they look for their event when they are thrown. */
export function listenFor(run: Run, host: Token, events: readonly Node[]): void {
  for (const { id, trigger } of events) {
    if (trigger?.kind !== 'error') run.spawn(host, id, { role: 'listener', step: 'listen' });
  }
}

/** Makes a listener, a catch event or a receive task wait for its node's trigger. */
export async function awaitTrigger(run: Run, token: Token): Promise<void> {
  const { trigger } = run.nodeOf(token);
  if (trigger?.kind === 'timer') {
    const plan = await planTimer(trigger.form, await run.evaluateName(token, trigger.value), run.now);
    if (plan) run.suspend(token, { kind: 'timer', ...plan });
    else if (token.role === 'listener') run.remove(token);
    else run.complete(token);
  } else if (trigger?.kind === 'signal') {
    run.suspend(token, { kind: 'signal', name: await run.evaluateName(token, trigger.name) });
  } else if (trigger?.kind === 'message') {
    const correlationKey = trigger.correlationKey && (await run.evaluateName(token, trigger.correlationKey));
    run.suspend(token, { kind: 'message', name: await run.evaluateName(token, trigger.name), correlationKey });
  } else {
    throw new Error(`'${token.nodeId}' has nothing to wait for.`);
  }
}

/** The timer, message or signal that a token waits for has come. */
export function deliver(run: Run, token: WaitingToken, variables: Variables = {}): void {
  if (token.role === 'listener') fireEvent(run, run.tokens.parentOf(token), run.nodeOf(token), variables);
  else run.complete(token, variables);
}

/** A listener that outlives its event goes on to the next time of its cycle, if there is one. */
export async function fireTimer(run: Run, token: WaitingToken, plan: TimerPlan): Promise<void> {
  deliver(run, token);
  if (token.role !== 'listener' || !run.tokens.has(token)) return;
  const next = await planNext(plan, run.now);
  if (next) run.suspend(token, { kind: 'timer', ...next });
  else run.remove(token);
}

/** @param host The token of the event's activity, of its event gateway, or of the scope around its event subprocess. */
export function fireEvent(run: Run, host: Token, event: Node, variables: Variables): void {
  const interrupts = event.interrupts !== false || event.trigger?.kind === 'error';
  if (event.kind === 'start') {
    if (interrupts) emptyScope(run, host);
    run.variables.set(host, variables);
    run.spawn(host, event.container, { startId: event.id });
    return;
  }
  const scope = run.tokens.parentOf(host);
  if (event.kind !== 'boundary') leaveGateway(run, host, event);
  else if (interrupts) run.interrupt(host);
  const token = run.spawn(scope, event.id);
  run.record('ENTERED', token);
  run.complete(token, variables);
}

function leaveGateway(run: Run, gateway: Token, event: Node): void {
  const flows = run.modelOf(gateway).outgoing.of(gateway.nodeId);
  run.record('LEFT', gateway, { flowIds: flows.filter((flow) => flow.target === event.id).map((flow) => flow.id) });
  run.remove(gateway);
}
