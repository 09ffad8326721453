import { Body, Controller } from '@nestjs/common';
import { Action, bytes, Describe, OwnTransaction, Requires, type Answer } from '../../../platform/http/index.js';
import { documentAnswer } from '../../../platform/reports/document-answer.js';
import { EDIT_PERMISSION, kindOf, nameOf, type Entry } from '../library/entry.js';
import { Library, noSuchReport } from '../library/library.js';
import { ReportOpener } from '../running/report-opener.js';
import { Draft, DraftFindings, DraftOrder } from './editing-shapes.js';
import { withFiles } from './editor.js';
import { filesOf } from './file-text.js';
import { Inspector } from './inspector.js';

/** An unsaved file in the place of the stored one. A draft is a user's work, and sees no more data than a copy. */
@Controller('reports/drafts')
export class ReportDraftsController {
  constructor(
    private readonly inspector: Inspector,
    private readonly library: Library,
    private readonly opener: ReportOpener,
  ) {}

  @Action('check')
  @Requires(EDIT_PERMISSION)
  @OwnTransaction()
  @Describe('Check a report with an unsaved file', DraftFindings)
  async check(@Body() draft: Draft): Promise<DraftFindings> {
    return { findings: await this.inspector.findings(await this.entryWith(draft)) };
  }

  @Action('render')
  @Requires(EDIT_PERMISSION)
  @OwnTransaction()
  @Describe('Run a report with an unsaved file', bytes())
  async render(@Body() order: DraftOrder): Promise<Answer> {
    const entry = await this.entryWith(order);
    if (kindOf(entry) !== 'report') throw noSuchReport(order.path);
    const { report, values } = await this.opener.accept(entry, order);
    return documentAnswer(await report.render(values, order.format), nameOf(order.path));
  }

  private async entryWith(draft: Draft): Promise<Entry> {
    return withFiles(await this.library.get(draft.path), filesOf(draft));
  }
}
