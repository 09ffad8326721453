import { ConflictError } from '../../../api/v1/index.js';
import { LIMITS } from '../limits.js';
import type { Node, NodeKind } from '../model/graph.js';
import { applyMappings } from './apply-mappings.js';
import { awaitTrigger, listenFor } from './listeners.js';
import { beginLoop, endIteration } from './multi-instance.js';
import { callProcess, leaveProcess } from './nodes/call-activity.js';
import { awaitFirstEvent } from './nodes/event-gateway.js';
import { joinInclusive } from './nodes/inclusive-gateway.js';
import { joinParallel } from './nodes/parallel-gateway.js';
import { assignVariable, callHandler } from './nodes/service-task.js';
import { openScope } from './nodes/subprocess.js';
import { terminate, throwEvent } from './nodes/throw-event.js';
import { offerTask } from './nodes/user-task.js';
import type { Run } from './run.js';
import { takeFlows } from './take-flows.js';
import type { Step, Token } from './token.js';

type Execute<Kind extends NodeKind> = (run: Run, token: Token, node: Node<Kind>) => void | Promise<void>;

const passThrough = (run: Run, token: Token) => run.complete(token);

/** The work of each kind of node. It completes the token, or makes it wait. */
const BEHAVIOURS: { readonly [Kind in NodeKind]: Execute<Kind> } = {
  pass: passThrough,
  start: passThrough,
  boundary: passThrough,
  catch: awaitTrigger,
  throw: throwEvent,
  terminate,
  service: callHandler,
  assign: assignVariable,
  user: offerTask,
  exclusive: passThrough,
  parallel: joinParallel,
  inclusive: joinInclusive,
  eventGateway: awaitFirstEvent,
  subprocess: openScope,
  call: callProcess,
};

function executeNode<Kind extends NodeKind>(run: Run, token: Token, node: Node<Kind>): void | Promise<void> {
  return BEHAVIOURS[node.kind](run, token, node);
}

function arrive(run: Run, token: Token): void {
  if (run.tokens.size > LIMITS.tokens) {
    throw new ConflictError(`An instance may have at most ${LIMITS.tokens} branches and events at once.`);
  }
  if (run.tokens.ancestry(token).length > LIMITS.scopeDepth) {
    throw new ConflictError(`Subprocesses, calls and loops may be nested at most ${LIMITS.scopeDepth} levels deep.`);
  }
  run.options.budget.spendStep();
  run.record('ENTERED', token);
  token.step = token.role === 'iteration' ? 'prepare' : 'begin';
  if (token.role === 'node' && run.nodeOf(token).pausesBefore) run.suspend(token, { kind: 'pause', dueAt: run.now });
}

async function begin(run: Run, token: Token): Promise<void> {
  const { id, loop } = run.nodeOf(token);
  if (loop) await beginLoop(run, token, loop);
  else token.step = 'prepare';
  listenFor(run, token, run.modelOf(token).boundaries.of(id));
}

async function prepare(run: Run, token: Token): Promise<void> {
  run.variables.setLocal(token, await applyMappings(run, token, run.nodeOf(token).inputs));
  token.step = 'execute';
}

async function finish(run: Run, token: Token): Promise<void> {
  const { outputs, loop, pausesAfter } = run.nodeOf(token);
  const isWholeLoop = loop && token.role === 'node';
  const results = isWholeLoop ? collectedBy(token, loop.output?.target) : await applyMappings(run, token, outputs);
  // What an iteration gives stays with it if the loop collects it, so that iterations do not overwrite each other.
  if (token.role === 'iteration' && loop?.output) run.variables.setLocal(token, results);
  else run.variables.set(run.tokens.parentOf(token), results);
  for (const listener of run.tokens.childrenOf(token)) run.remove(listener);
  token.step = 'leave';
  if (token.role === 'node' && pausesAfter) run.suspend(token, { kind: 'pause', dueAt: run.now });
}

function collectedBy(loop: Token, name: string | undefined) {
  return name ? { [name]: loop.variables?.[name] } : {};
}

function leave(run: Run, token: Token): Promise<void> {
  if (token.role === 'process') return leaveProcess(run, token);
  return token.role === 'iteration' ? endIteration(run, token) : takeFlows(run, token);
}

export const STEPS: Readonly<Record<Step, (run: Run, token: Token) => void | Promise<void>>> = {
  arrive,
  begin,
  prepare,
  execute: (run, token) =>
    token.role === 'process' ? openScope(run, token) : executeNode(run, token, run.nodeOf(token)),
  finish,
  leave,
  listen: awaitTrigger,
};
