import type { ReportPlan } from '../compile/compile-report.js';
import type { PrintDocument, PrintEvent } from '../print/page.js';
import { engineProperties } from './elements/appearance.js';
import { fillDocument } from './fill-document.js';
import { Render, type RenderOptions } from './render.js';

export interface Fill {
  readonly document: PrintDocument;
  /** Nothing is filled ahead of the reader of this, and leaving it early stops the fill. */
  readonly events: AsyncIterable<PrintEvent>;
}

/** The longest delay that a timer can hold. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export function fillReport(plan: ReportPlan, options: RenderOptions): Fill {
  const { name, pageWidth, pageHeight, properties } = plan.design;
  return {
    document: { name, pageWidth, pageHeight, properties: engineProperties(properties) ?? {} },
    events: run(plan, options),
  };
}

async function* run(plan: ReportPlan, options: RenderOptions): AsyncGenerator<PrintEvent> {
  const render = new Render(plan.library, options);
  const watch = new StopWatch(render, options.signal);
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
