import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Environment variables. `undefined` unsets one. */
export type Variables = Record<string, string | undefined>;

// By name, as this file runs both from the source and from dist/.
export const PACKAGE_ROOT = path.dirname(createRequire(import.meta.url).resolve('vibe-erp/package.json'));
export const VIBE_ERP = [process.execPath, path.join(PACKAGE_ROOT, 'distribution/bin/vibe-erp.js')];

/** How a command ended. */
export interface CommandResult {
  /** The exit code, or the name of the signal that ended it. */
  code: number | string | null;
  /** Its standard output. */
  stdout: string;
  /** Its standard error. */
  stderr: string;
}

const WAIT_LIMIT_MS = 100_000;

/** A child process in a process group of its own, with its output kept. It inherits none of the server's settings. */
export class Command {
  /** The process. */
  readonly child: ChildProcess;
  /** Resolves to the exit code, or to the signal's name, once all output is in. */
  readonly ended: Promise<number | string | null>;
  /** Its standard output so far. */
  stdout = '';
  /** Its standard error so far. */
  stderr = '';
  /** Whether `ended` has resolved. */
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

  /** Both outputs so far. */
  get output(): string {
    return this.stdout + this.stderr;
  }

  /** Signals the process alone. */
  signal(signal: NodeJS.Signals): void {
    this.child.kill(signal);
  }

  /** As a terminal does on Ctrl-C. */
  signalGroup(signal: NodeJS.Signals): void {
    try {
      if (!this.hasEnded) process.kill(-this.child.pid!, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }

  /** Waits until the output matches. It throws, with the output, if the process ends first or 100 s pass. */
  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (const deadline = Date.now() + WAIT_LIMIT_MS; ; await sleep(10)) {
      const match = pattern.exec(this.output);
      if (match) return match;
      if (this.hasEnded || Date.now() > deadline) throw new Error(`Nothing matched ${pattern} in:\n${this.output}`);
    }
  }

  /** Waits for the end. */
  async result(): Promise<CommandResult> {
    const code = await this.ended;
    return { code, stdout: this.stdout, stderr: this.stderr };
  }
}
