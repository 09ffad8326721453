import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { Background } from '../../../platform/background/background.js';
import type { OpenedFile } from '../../../platform/files/file-store.js';
import { PrivateFiles } from '../../../platform/files/private-files.js';
import { Database } from '../../../platform/persistence/database.js';
import type { OpenedDocument } from '../../../platform/reports/report-renderer.js';
import { nameOf } from '../library/entry.js';
import type { ReportRun } from './run-shapes.js';
import { RunStore } from './run-store.js';

const SWEEP_EVERY_MS = 3000;
const SWEPT_AT_ONCE = 100;

const keyOf = (runId: string) => `reports/${runId}`;

export function fileNameOf({ path, label, format }: ReportRun): string {
  const suffix = label ? `-${label.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 60)}` : '';
  return `${nameOf(path)}${suffix}.${format}`;
}

/** The runs' documents, out of reach of the `files` routes. */
@Injectable()
export class Results {
  private nextSweepAt = 0;

  constructor(
    private readonly database: Database,
    private readonly files: PrivateFiles,
    private readonly store: RunStore,
    background: Background,
  ) {
    background.add({ actor: 'report-results', lanes: 1, step: () => this.sweep() });
  }

  async keep(runId: string, { content, contentType }: OpenedDocument): Promise<void> {
    await this.files.upload({
      key: keyOf(runId),
      contentType,
      content: content instanceof Uint8Array ? [content] : content,
    });
  }

  async open({ id, status }: ReportRun): Promise<OpenedFile> {
    const opened = await this.files.open(keyOf(id));
    if (!opened) throw new ConflictError(message('reports.run.no-result', { status }));
    return opened;
  }

  async delete(runId: string): Promise<void> {
    await this.files.delete(keyOf(runId));
  }

  /** Only frees the space: nobody is shown a run that has expired. */
  private async sweep(): Promise<boolean> {
    if (performance.now() < this.nextSweepAt) return false;
    const count = await this.database.transaction(async () => {
      const ids = await this.store.deleteExpired(SWEPT_AT_ONCE);
      for (const id of ids) await this.delete(id);
      return ids.length;
    });
    if (count === SWEPT_AT_ONCE) return true;
    this.nextSweepAt = performance.now() + SWEEP_EVERY_MS;
    return false;
  }
}
