import { fork, type ChildProcess } from 'node:child_process';
import pLimit from 'p-limit';
import type { Variables } from '../../../api/v1/index.js';
import { LIMITS } from '../limits.js';
import { ExpressionError } from './expression.js';

/** Without variables, only the syntax is checked. */
export interface FeelRequest {
  readonly source: string;
  readonly variables?: Variables;
}

export type FeelAnswer = { readonly json: string } | { readonly failure: string };

const IDLE_MS = 60_000;

/**
 * Runs feelin in a child process, which is started on demand and let go when idle. A thread alone would not do: one large
 * allocation past a thread's heap limit ends the whole server.
 */
export class FeelEvaluator {
  private readonly inTurn = pLimit(1);
  private child?: ChildProcess;
  private idleTimer?: NodeJS.Timeout;

  async run(request: FeelRequest): Promise<unknown> {
    const answer = await this.inTurn(() => this.ask(request));
    if ('failure' in answer) throw new ExpressionError(answer.failure);
    return JSON.parse(answer.json);
  }

  close(): void {
    clearTimeout(this.idleTimer);
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private ask(request: FeelRequest): Promise<FeelAnswer> {
    clearTimeout(this.idleTimer);
    const child = this.child?.connected ? this.child : (this.child = startProcess());
    return new Promise<FeelAnswer>((resolve, reject) => {
      child.on('message', resolve).on('error', reject);
      child.on('exit', () => resolve({ failure: `its process ended; it may use at most ${LIMITS.feelMemoryMb} MB` }));
      child.send(request);
    }).finally(() => {
      child.removeAllListeners('message').removeAllListeners('error').removeAllListeners('exit');
      this.idleTimer = setTimeout(() => this.close(), IDLE_MS).unref();
    });
  }
}

function startProcess(): ChildProcess {
  return fork(new URL('./feel-process.js', import.meta.url), {
    execArgv: [],
    env: { TZ: 'UTC' },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
}
