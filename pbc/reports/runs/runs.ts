import { Injectable } from '@nestjs/common';
import { ConflictError, message, TooManyRequestsError } from '../../../api/v1/index.js';
import { currentCall } from '../../../platform/context/call-context.js';
import { Library } from '../library/library.js';
import { ReportOpener } from '../running/report-opener.js';
import type { ReportOrder } from '../running/running-shapes.js';
import { Owners } from './owners.js';
import { Postman } from './postman.js';
import { Results } from './results.js';
import { RunAccess } from './run-access.js';
import type { ReportRun } from './run-shapes.js';
import { RunStore, type StoredRun } from './run-store.js';
import { RunWorker } from './run-worker.js';

const MAX_WAITING = 100;

/** What users do with runs. */
@Injectable()
export class Runs {
  constructor(
    private readonly access: RunAccess,
    private readonly library: Library,
    private readonly opener: ReportOpener,
    private readonly owners: Owners,
    private readonly postman: Postman,
    private readonly results: Results,
    private readonly store: RunStore,
    private readonly worker: RunWorker,
  ) {}

  /** The parameters are checked now, so that a wrong one is an answer and not a failed run. */
  async queue(order: ReportOrder): Promise<ReportRun> {
    const { path, recordId, format = 'pdf' } = order;
    const { values: parameters } = await this.opener.accept(await this.library.getRunnable(path), order);
    const ownership = await this.owners.current();
    if ((await this.store.countWaitingOf(ownership.ownerId)) >= MAX_WAITING)
      throw new TooManyRequestsError(message('reports.run.too-many', { max: MAX_WAITING }), 10);
    const { locale } = currentCall();
    return this.get(
      await this.worker.queue({ ...ownership, path, format, parameters, recordId, locale, origin: 'USER' }),
    );
  }

  async get(id: string): Promise<ReportRun> {
    return toAnswer(await this.access.getForReading(id));
  }

  async cancel(id: string): Promise<ReportRun> {
    await this.access.get(id);
    const wasOpen = await this.store.cancel(id);
    const run = await this.get(id);
    if (!wasOpen) throw new ConflictError(message('reports.run.ended', { status: run.status }));
    return run;
  }

  async mailAgain(id: string): Promise<ReportRun> {
    await this.access.get(id);
    if (!(await this.store.moveMail(id, 'FAILED', 'PENDING')))
      throw new ConflictError(message('reports.mail.not-failed'));
    await this.postman.queue(id);
    return this.get(id);
  }

  /** A run that is under way stops, since its row is gone. */
  async delete(id: string): Promise<void> {
    await this.access.get(id);
    await this.store.delete(id);
    await this.results.delete(id);
  }
}

function toAnswer(run: StoredRun): ReportRun {
  const {
    ownerId: _id,
    permissionLimit: _limit,
    usedPermissions: _used,
    interruptions: _count,
    mail: _mail,
    ...answer
  } = run;
  return answer;
}
