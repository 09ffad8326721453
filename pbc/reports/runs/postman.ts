import { Injectable } from '@nestjs/common';
import { message, type JobRun, type Jobs } from '../../../api/v1/index.js';
import { runInCall } from '../../../platform/context/call-context.js';
import { JobPlaces } from '../../../platform/jobs/handlers.js';
import { JobService } from '../../../platform/jobs/job-service.js';
import { Mailer, MailFailure } from '../../../platform/mail/mailer.js';
import { Database } from '../../../platform/persistence/database.js';
import { Messages } from '../../../platform/i18n/messages.js';
import { readWhole } from '../running/read-whole.js';
import { Failures, isLasting, storable } from './failures.js';
import { Owners } from './owners.js';
import { fileNameOf, Results } from './results.js';
import { RunAccess } from './run-access.js';
import { RunStore, type RunMail, type StoredRun } from './run-store.js';

const HANDLER_KEY = 'vibeerp.reports.mail';
/** With the wait doubling from a second, the last attempt comes after nine hours or more. */
const MAX_ATTEMPTS = 16;
const MAX_ATTACHMENT_MEGABYTES = 25;

/** Mails results, each in a job of its own: a failure neither holds up nor repeats another, nor renders again. */
@Injectable()
export class Postman {
  private readonly jobs: Jobs;

  constructor(
    private readonly access: RunAccess,
    private readonly database: Database,
    private readonly failures: Failures,
    private readonly mailer: Mailer,
    private readonly messages: Messages,
    private readonly owners: Owners,
    private readonly results: Results,
    private readonly store: RunStore,
    jobService: JobService,
  ) {
    const jobs = (this.jobs = jobService.forOwner('core:reports'));
    const places = new JobPlaces(1);
    jobs.register({
      key: HANDLER_KEY,
      places,
      concurrent: true,
      isInternal: true,
      execute: (job) => this.execute(job),
    });
  }

  async queue(runId: string): Promise<void> {
    await this.jobs.enqueue(HANDLER_KEY, { runId }, { maxAttempts: MAX_ATTEMPTS });
  }

  private async execute({ data, attempt }: JobRun): Promise<void> {
    const run = await this.store.find(String(data.runId));
    if (!run?.mail || run.mailStatus !== 'PENDING') return;
    try {
      const refused = await this.send(run, run.mail);
      const note =
        refused.length > 0 ? this.messages.format(message('reports.mail.refused', { refused }), run.locale) : undefined;
      await this.store.moveMail(run.id, 'PENDING', 'SENT', note);
    } catch (error) {
      const isFromServer = error instanceof MailFailure;
      const isFinal = attempt === MAX_ATTEMPTS || (isFromServer ? error.isPermanent : isLasting(error));
      const reason = isFromServer ? storable(error.message) : this.failures.describe(error, run.locale);
      await this.database.outsideTransaction(() =>
        this.store.moveMail(run.id, 'PENDING', isFinal ? 'FAILED' : 'PENDING', reason),
      );
      // The reason may name a recipient, which the list of job runs must not show.
      if (!isFinal) throw new Error(`The mail of the report run ${run.id} has not gone yet.`, { cause: error });
    }
  }

  private async send(run: StoredRun, mail: RunMail): Promise<string[]> {
    // Hours may have passed, and the owner may have lost the right to the result.
    await runInCall(await this.owners.callOf(run), () => this.access.get(run.id));
    const { file, content } = await this.results.open(run);
    const bytes = await readWhole({ content, size: file.size }, MAX_ATTACHMENT_MEGABYTES);
    const attachment = { filename: fileNameOf(run), contentType: file.contentType, bytes };
    return this.mailer.send({ ...mail, id: run.id, attachment });
  }
}
