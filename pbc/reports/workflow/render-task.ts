import { Injectable } from '@nestjs/common';
import { ForbiddenError, message, type Variables, type WorkflowTask } from '../../../api/v1/index.js';
import { currentCall, runInCall } from '../../../platform/context/call-context.js';
import { FileStore } from '../../../platform/files/file-store.js';
import { requirePermission } from '../../../platform/security/permission-check.js';
import { WorkflowService } from '../../../platform/workflow/workflow-service.js';
import { RUN_PERMISSION, type Entry } from '../library/entry.js';
import { Library } from '../library/library.js';
import { ReportOpener } from '../running/report-opener.js';
import { Results } from '../runs/results.js';
import type { ReportRun } from '../runs/run-shapes.js';
import { RunStore } from '../runs/run-store.js';
import { readTaskInput, type TaskInput } from './task-input.js';

/** Renders a report in the step's transaction, with its rights, and keeps it as a run that does not expire. */
@Injectable()
export class RenderTask {
  constructor(
    private readonly files: FileStore,
    private readonly library: Library,
    private readonly opener: ReportOpener,
    private readonly results: Results,
    private readonly store: RunStore,
    workflows: WorkflowService,
  ) {
    const handler = { key: 'vibeerp.reports.render', permission: RUN_PERMISSION };
    workflows.forOwner('core:reports').taskHandlers.register({ ...handler, execute: (task) => this.execute(task) });
  }

  private async execute(task: WorkflowTask): Promise<Variables> {
    const input = readTaskInput(task);
    const { reportPath, reportFileKey: fileKey } = input;
    const entry = await this.library.getRunnable(reportPath);
    if (fileKey) await this.requirePublishable(entry);
    const run = await this.render(entry, input);
    if (fileKey) {
      const { file, content } = await this.results.open(run);
      await this.files
        .upload({ key: fileKey, contentType: file.contentType, content })
        .finally(() => content.destroy());
    }
    return { reportRunId: run.id, reportDownloadUrl: run.downloadUrl, ...(fileKey && { fileKey }) };
  }

  /** The `files` routes know nothing of a report's roles. */
  private async requirePublishable(entry: Entry): Promise<void> {
    requirePermission('files.file.write');
    if (await this.library.isRestricted(entry))
      throw new ForbiddenError(message('reports.report.restricted', { path: entry.path }));
  }

  private async render(entry: Entry, input: TaskInput): Promise<ReportRun> {
    const { reportPath: path, reportFormat: format = 'pdf', reportRecordId: recordId } = input;
    const call = { ...currentCall(), usedPermissions: new Set<string>() };
    const ownership = { owner: call.principal.label, ownerId: call.principal.id, permissionLimit: null };
    return runInCall(call, async () => {
      const { report, values } = await this.opener.accept(entry, { recordId, parameters: input.reportParameters });
      const id = await this.store.add({
        ...ownership,
        path,
        format,
        recordId,
        parameters: values,
        locale: call.locale,
        origin: 'WORKFLOW',
      });
      await this.store.start(id);
      const progress = { pages: 0 };
      const document = await report.render(values, format, { onProgress: ({ pages }) => (progress.pages = pages) });
      await this.results.keep(id, document);
      await this.store.succeed(id, { ...progress, size: document.size, usedPermissions: [...call.usedPermissions] });
      return (await this.store.find(id))!;
    });
  }
}
