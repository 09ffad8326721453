import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ConflictError, message, type JobRun, type Jobs } from '../../../api/v1/index.js';
import { runInCall } from '../../../platform/context/call-context.js';
import { JobPlaces } from '../../../platform/jobs/handlers.js';
import { JobService } from '../../../platform/jobs/job-service.js';
import { Database } from '../../../platform/persistence/database.js';
import { RENDER_THREADS } from '../../../platform/reports/render-pool.js';
import { Settings } from '../../../platform/settings/settings.js';
import { Library } from '../library/library.js';
import type { OpenReport } from '../running/open-report.js';
import { ReportOpener } from '../running/report-opener.js';
import { Failures, isLasting } from './failures.js';
import { Owners } from './owners.js';
import { Postman } from './postman.js';
import { Results } from './results.js';
import { RunStore, type NewRun, type StoredRun } from './run-store.js';

/** A queue each, so that a user's run does not wait behind a burst of thousands. */
const HANDLER_KEYS = { requested: 'vibeerp.reports.run', scheduled: 'vibeerp.reports.run-scheduled' };
const MAX_ATTEMPTS = 5;
/** Fewer than the queue allows, so that the run's own row gets to say why it ended. */
const MAX_INTERRUPTIONS = 4;
const MAX_PAGES = 100_000;
const PROGRESS_MS = 300;

/** Carries out queued runs. The queue hands a run to another server, or to this one again, if its server dies. */
@Injectable()
export class RunWorker {
  private readonly jobs: Jobs;

  constructor(
    private readonly database: Database,
    private readonly failures: Failures,
    private readonly library: Library,
    private readonly opener: ReportOpener,
    private readonly owners: Owners,
    private readonly postman: Postman,
    private readonly results: Results,
    private readonly settings: Settings,
    private readonly store: RunStore,
    jobService: JobService,
  ) {
    const jobs = (this.jobs = jobService.forOwner('core:reports'));
    // Requests and other jobs must find a thread and a lane left.
    const places = new JobPlaces(Math.max(1, Math.floor(Math.min(RENDER_THREADS, settings.jobConcurrency) / 2)));
    for (const key of Object.values(HANDLER_KEYS))
      jobs.register({ key, places, concurrent: true, isInternal: true, execute: (job) => this.execute(job) });
  }

  /** Resolves to the run's id. */
  async queue(run: NewRun): Promise<string> {
    const runId = await this.store.add(run);
    const key = run.scheduleId ? HANDLER_KEYS.scheduled : HANDLER_KEYS.requested;
    await this.jobs.enqueue(key, { runId }, { maxAttempts: MAX_ATTEMPTS, retryDelaySeconds: 2 });
    return runId;
  }

  private async execute({ data, attempt }: JobRun): Promise<void> {
    // Committed at once. Until the run ends, the job's own transaction leaves its row free for whoever cancels it.
    const run = await this.database.outsideTransaction(() => this.store.start(String(data.runId)));
    if (!run) return;
    const cancel = new AbortController();
    const usedPermissions = new Set(run.usedPermissions);
    try {
      if (run.interruptions >= MAX_INTERRUPTIONS)
        throw new ConflictError(message('reports.run.cut-off', { count: run.interruptions }));
      await this.database.savepoint(() => this.produce(run, cancel, usedPermissions));
    } catch (error) {
      if (cancel.signal.aborted) return;
      if (isLasting(error) || attempt === MAX_ATTEMPTS) {
        await this.store.fail(run.id, this.failures.describe(error, run.locale), [...usedPermissions]);
        return;
      }
      await this.database.outsideTransaction(() => this.store.putBack(run.id));
      throw error;
    }
  }

  private async produce(run: StoredRun, cancel: AbortController, usedPermissions: Set<string>): Promise<void> {
    const call = { ...(await this.owners.callOf(run)), usedPermissions };
    const outcome = await runInCall(call, async () => {
      // Outside, or the lock that comes with reading the company would be held for as long as the run lasts.
      const report = await this.database.outsideTransaction(async () =>
        this.opener.open(await this.library.getRunnable(run.path), run.recordId ?? undefined),
      );
      // The report may have been edited since. With its filter ignored, a customer could be sent everyone's data.
      report.newReader().refuseStrangers(run.parameters);
      return this.render(run, report, cancel);
    });
    if (!(await this.store.succeed(run.id, { ...outcome, usedPermissions: [...usedPermissions] }))) cancel.abort();
    cancel.signal.throwIfAborted();
    if (run.mail) await this.postman.queue(run.id);
  }

  private async render(run: StoredRun, report: OpenReport, cancel: AbortController) {
    const { reportRunTimeLimitMs: timeMs, renderPageLimit } = this.settings;
    const progress = { pages: 0 };
    const done = new AbortController();
    const watching = this.database.outsideTransaction(() => this.watch(run.id, progress, cancel, done.signal));
    try {
      const document = await report.render(run.parameters, run.format, {
        signal: cancel.signal,
        onProgress: ({ pages }) => (progress.pages = pages),
        limits: { timeMs, queryTimeMs: timeMs, pages: Math.max(MAX_PAGES, renderPageLimit) },
      });
      await this.results.keep(run.id, document);
      return { pages: progress.pages, size: document.size };
    } finally {
      done.abort();
      await watching;
    }
  }

  /** The row is the only channel, so progress shows on every server and any of them can cancel. */
  private async watch(id: string, progress: { pages: number }, cancel: AbortController, done: AbortSignal) {
    while (await sleep(PROGRESS_MS, true, { signal: done, ref: false }).catch(() => false)) {
      // A note that fails costs nothing: the next one says the same.
      if (!(await this.store.noteProgress(id, progress.pages).catch(() => true))) return cancel.abort();
    }
  }
}
