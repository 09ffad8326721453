import type { ReportPlan } from '../compile/compile-report.js';
import type { PrintEvent, PrintReport } from '../print/page.js';
import { fillDocument } from './fill-document.js';
import { Render, type RenderOptions } from './render.js';

export interface Fill {
  /** Properties may depend on parameters, so this answers only once the first event, or the end, has come. */
  describe(): PrintReport;
  /** Nothing is filled ahead of the reader of this, and leaving it early stops the fill. */
  readonly events: AsyncIterable<PrintEvent>;
}

/** The longest delay that a timer can hold. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function fillReport(plan: ReportPlan, options: RenderOptions): Fill {
  const render = new Render(plan.library, options);
  return { describe: () => render.output.report!, events: run(plan, render, options.signal) };
}

async function* run(plan: ReportPlan, render: Render, signal: AbortSignal | undefined): AsyncGenerator<PrintEvent> {
  const watch = new StopWatch(render, signal);
  try {
    render.checkStop();
    for (const pause of fillDocument(plan, render)) {
      if (pause instanceof Promise) await watch.outlast(pause);
      else for (const event of render.output.take()) yield event;
      render.checkStop();
    }
    for (const event of render.output.take()) yield event;
  } finally {
    watch.end();
    render.close();
  }
}

/** Ends a wait for rows or resources that never come, when the time is up or the caller aborts. */
class StopWatch {
  private timer: NodeJS.Timeout | undefined;
  private interrupt: ((reason: unknown) => void) | undefined;
  private readonly onAbort = () => this.interrupt?.(this.signal?.reason);

  constructor(
    private readonly render: Render,
    private readonly signal: AbortSignal | undefined,
  ) {
    signal?.addEventListener('abort', this.onAbort);
  }

  outlast(pending: Promise<void>): Promise<void> {
    this.timer ??= setTimeout(
      () => this.interrupt?.(this.render.timeIsUp()),
      Math.min(this.render.deadline - performance.now(), LONGEST_TIMER_MS),
    );
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      pending.then(resolve, reject);
    });
  }

  end(): void {
    clearTimeout(this.timer);
    this.signal?.removeEventListener('abort', this.onAbort);
  }
}
