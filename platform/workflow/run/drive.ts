import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { failStep } from './fail-step.js';
import { deliver } from './listeners.js';
import { releaseInclusiveJoin } from './nodes/inclusive-gateway.js';
import type { Run } from './run.js';
import { STEPS } from './steps.js';
import type { Token } from './token.js';

const TOKENS_BETWEEN_YIELDS = 100;

/** Moves tokens until every one waits, or the instance has ended. */
export async function drive(run: Run): Promise<void> {
  let moved = 0;
  do {
    for (const token of run.agenda) {
      await advance(run, token);
      if (++moved % TOKENS_BETWEEN_YIELDS === 0) await yieldToOthers();
    }
  } while (deliverFromInbox(run) || releaseInclusiveJoin(run));
}

async function advance(run: Run, token: Token): Promise<void> {
  while (run.instance.status === 'RUNNING' && run.tokens.has(token) && !token.wait) {
    try {
      await STEPS[token.step](run, token);
    } catch (error) {
      failStep(run, token, error);
    }
    // An activity's events are listened for before its work begins, so that the work itself can set them off.
    for (const listener of run.tokens.childrenOf(token)) {
      if (listener.role === 'listener') await advance(run, listener);
    }
  }
  run.agenda.delete(token);
}

function deliverFromInbox(run: Run): boolean {
  const [first] = run.inbox;
  if (!first) return false;
  const [waitId, variables] = first;
  run.inbox.delete(waitId);
  const token = run.waiting().find(({ wait }) => wait.id === waitId);
  if (token) deliver(run, token, variables);
  return true;
}
