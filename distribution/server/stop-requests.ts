import type { Logger } from '../../api/v1/index.js';

const SIGNALS = ['SIGTERM', 'SIGINT', 'SIGHUP'] as const;
/** One Ctrl-C arrives twice under npm: from the terminal, and passed on. */
const ECHO_MS = 1000;
const PARENT_CHECK_MS = 200;
/** What npm runs for `npm start` and `npx vibe-erp`: this command alone, in the foreground. */
const OWN_NPM_SCRIPT = /^(exec )?(node )?\S*vibe-erp(\.js)?['"]?( serve[\w -]*)?$/;

/**
 * Listens for the ways in which a server is asked to stop. A request that nothing waits for, during the start or as a
 * second one during the drain, ends the process at once: that loses nothing, as with SIGKILL.
 */
export class StopRequests {
  private waiter: ((reason: string) => void) | undefined;
  private firstAt: number | undefined;

  constructor(private readonly log: Logger) {
    for (const signal of SIGNALS) process.on(signal, () => this.receive(signal));
    if (OWN_NPM_SCRIPT.test(process.env.npm_lifecycle_script ?? '')) this.followParent();
  }

  /** Resolves to the reason. */
  next(): Promise<string> {
    return new Promise((resolve) => (this.waiter = resolve));
  }

  private receive(reason: string): void {
    const isRepeated = this.firstAt !== undefined;
    this.firstAt ??= Date.now();
    if (this.waiter && Date.now() - this.firstAt < ECHO_MS) return this.waiter(reason);
    this.log.warn(`Stopping at once (${reason})`);
    process.exit(isRepeated ? 1 : 0);
  }

  // npm cannot pass on SIGKILL, and the shell under npx passes on nothing; the server would stay behind on its port.
  private followParent(): void {
    const parent = process.ppid;
    const timer = setInterval(() => {
      if (process.ppid === parent) return;
      clearInterval(timer);
      if (this.firstAt === undefined) this.receive('npm has ended');
    }, PARENT_CHECK_MS).unref();
  }
}
