import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Wire } from '../guest/wire.js';
import { SIGNAL, type WorkerReport, type WorkerSetup } from './worker-link.js';

export type Program = Pick<WorkerSetup, 'main' | 'source' | 'memoryBytes'>;

export interface InstanceListener {
  onMessage(wire: Wire): void;
  onCrash(error: Error): void;
}

// QuickJS counts its stack in WASM memory, while the thread's own stack grows several times as fast.
const THREAD_LIMITS = { stackSizeMb: 32, maxYoungGenerationSizeMb: 4 };

let compiledEngine: Promise<WebAssembly.Module> | undefined;

/** One QuickJS in a thread of its own, so that ending it costs no other call anything. */
export class Instance {
  /** The call being served. */
  listener: InstanceListener | undefined;
  isOutOfMemory = false;
  private heapBytes = 0;
  private isEnded = false;
  private readonly signals = new Int32Array(new SharedArrayBuffer(4 * Object.keys(SIGNAL).length));
  private readonly replies: MessagePort;
  private readonly worker: Worker;

  private constructor(
    private readonly program: Program,
    engine: WebAssembly.Module,
  ) {
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerSetup = { ...program, engine, signals: this.signals, replies: port2 };
    this.replies = port1;
    this.worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData,
      transferList: [port2],
      resourceLimits: THREAD_LIMITS,
      env: {},
      execArgv: [],
    });
    this.worker.on('message', (report: WorkerReport) => this.onReport(report));
    this.worker.on('error', (error: Error) => this.crash(error.message));
    this.worker.on('exit', () => this.crash('its thread ended'));
  }

  static async create(program: Program): Promise<Instance> {
    const instance = new Instance(program, await (compiledEngine ??= compileEngine()));
    await new Promise((resolve, reject) => {
      instance.listener = { onMessage: resolve, onCrash: reject };
      instance.worker.once('message', resolve);
    });
    instance.listener = undefined;
    return instance;
  }

  get isRunning(): boolean {
    return Atomics.load(this.signals, SIGNAL.isRunning) === 1;
  }

  /** WASM memory never shrinks, so an instance that has grown large is replaced. */
  get isReusable(): boolean {
    const isBloated = this.heapBytes > Math.max(this.program.memoryBytes / 2, 2 ** 24);
    return !this.isEnded && !this.isOutOfMemory && !isBloated;
  }

  get outOfMemoryMessage(): string {
    return `The plug-in ran out of memory: the limit is ${this.program.memoryBytes / 2 ** 20} MB.`;
  }

  post(wire: Wire): void {
    this.worker.postMessage(wire);
  }

  /** Answers the immediate host call for which the worker stands still. */
  reply(wire: Wire): void {
    this.replies.postMessage(wire);
    Atomics.store(this.signals, SIGNAL.hasReply, 1);
    Atomics.notify(this.signals, SIGNAL.hasReply);
  }

  /** Makes running JavaScript throw, which shows where it was. A native built-in takes no notice. */
  interrupt(): void {
    Atomics.store(this.signals, SIGNAL.mustStop, 1);
  }

  end(): void {
    this.isEnded = true;
    this.replies.close();
    void this.worker.terminate();
  }

  private onReport(report: WorkerReport): void {
    if (report.kind === 'ready' || this.isEnded) return;
    this.isOutOfMemory ||= report.isOutOfMemory;
    if (report.kind === 'crash') return this.crash(report.reason);
    this.heapBytes = report.heapBytes;
    this.listener?.onMessage(report.wire);
  }

  private crash(reason: string): void {
    if (this.isEnded) return;
    this.end();
    this.listener?.onCrash(new Error(this.isOutOfMemory ? this.outOfMemoryMessage : `The sandbox failed: ${reason}`));
  }
}

async function compileEngine(): Promise<WebAssembly.Module> {
  const quickJs = createRequire(import.meta.url).resolve('quickjs-emscripten');
  const file = createRequire(quickJs).resolve('@jitl/quickjs-wasmfile-release-sync/wasm');
  return WebAssembly.compile(await readFile(file));
}
