import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export type Variables = Record<string, string | undefined>;

export const PROJECT_ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const VIBE_ERP = [process.execPath, `${PROJECT_ROOT}distribution/bin/vibe-erp.js`];

const WAIT_LIMIT_MS = 100_000;

/** A child process in a process group of its own, with its output kept. It inherits none of the server's settings. */
export class Command {
  readonly child: ChildProcess;
  /** Resolves to the exit code, or to the signal's name, once all output is in. */
  readonly ended: Promise<number | string | null>;
  stdout = '';
  stderr = '';
  hasEnded = false;

  constructor([program, ...args]: string[], variables: Variables = {}, options: SpawnOptions = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(VIBE_ERP_|DATABASE_URL$|npm_lifecycle_)/.test(name),
    );
    const env = { ...Object.fromEntries(inherited), ...variables };
    this.child = spawn(program!, args, { env, detached: true, ...options });
    this.child.stdout!.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr!.setEncoding('utf8').on('data', (text) => (this.stderr += text));

    const endWithTheTests = () => this.signalGroup('SIGKILL');
    process.on('exit', endWithTheTests);
    this.ended = new Promise((resolve) => {
      this.child.on('close', (code, signal) => {
        process.off('exit', endWithTheTests);
        this.hasEnded = true;
        resolve(code ?? signal);
      });
    });
  }

  get output() {
    return this.stdout + this.stderr;
  }

  signal(signal: NodeJS.Signals) {
    this.child.kill(signal);
  }

  /** As a terminal does on Ctrl-C. */
  signalGroup(signal: NodeJS.Signals) {
    try {
      if (!this.hasEnded) process.kill(-this.child.pid!, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }

  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (const deadline = Date.now() + WAIT_LIMIT_MS; ; await sleep(10)) {
      const match = pattern.exec(this.output);
      if (match) return match;
      if (this.hasEnded || Date.now() > deadline) throw new Error(`Nothing matched ${pattern} in:\n${this.output}`);
    }
  }

  async result() {
    const code = await this.ended;
    return { code, stdout: this.stdout, stderr: this.stderr };
  }
}
