import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ReportLibrary } from '../compile/report-library.js';
import type { RenderData } from '../data/render-data.js';
import type { Faults } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';
import type { Resources } from '../resources/resources.js';
import { Typesetter } from '../text/typesetter.js';
import { PictureStore } from './elements/picture-store.js';
import { Output, Tally } from './output.js';
import type { Work } from './task.js';

export interface RenderOptions {
  readonly data: RenderData;
  readonly faults: Faults;
  readonly limits: Limits;
  readonly signal?: AbortSignal;
  readonly tally?: Tally;
}

const STEPS_BETWEEN_CLOCK_READINGS = 32;
/** The longest that a fill keeps the event loop to itself, so that timers and the abort signal are heard. */
const TURN_MS = 25;

/** What one render's reports, subreports and components all share. */
export class Render {
  readonly data: RenderData;
  readonly faults: Faults;
  readonly limits: Limits;
  readonly resources: Resources;
  readonly typesetter: Typesetter;
  readonly pictures: PictureStore;
  readonly output: Output;
  /** What waits for the document's last page. */
  readonly atEnd: ((pageCount: number) => Work)[] = [];
  readonly deadline: number;
  private readonly signal: AbortSignal | undefined;
  private readonly open = new Set<{ close(): void }>();
  private turnStart = performance.now();
  private steps = 0;

  constructor(
    readonly library: ReportLibrary,
    { data, faults, limits, signal, tally = new Tally() }: RenderOptions,
  ) {
    this.data = data;
    this.faults = faults;
    this.limits = limits;
    this.signal = signal;
    this.resources = library.resources;
    this.typesetter = new Typesetter(library.fonts, (message) => faults.warn('font', message));
    this.pictures = new PictureStore(library.resources, this.typesetter, faults, limits);
    this.output = new Output(limits, tally);
    this.deadline = tally.startedAt + limits.timeMs;
  }

  /** Call this in every loop that data or a template can make long, and yield the promise if there is one. */
  tick(): Promise<void> | undefined {
    if (++this.steps % STEPS_BETWEEN_CLOCK_READINGS !== 0) return undefined;
    this.checkStop();
    if (performance.now() - this.turnStart < TURN_MS) return undefined;
    return nextTurn().then(() => {
      this.turnStart = performance.now();
    });
  }

  checkStop(): void {
    this.signal?.throwIfAborted();
    if (performance.now() > this.deadline) throw this.timeIsUp();
  }

  timeIsUp(): Error {
    return limitExceeded('the report takes too long', 'timeMs', this.limits);
  }

  /** Makes sure that a source is closed even if the render fails. The result closes it earlier. */
  closeAtEnd(source: { close(): void }): () => void {
    this.open.add(source);
    return () => {
      if (this.open.delete(source)) source.close();
    };
  }

  close(): void {
    for (const source of this.open) source.close();
    this.open.clear();
  }
}
