import { Injectable } from '@nestjs/common';
import { ReportLibraryFacade, type LibraryDocument, type LibraryRenderRequest } from '../../api/v1/index.js';
import { currentCall, runInCall } from '../../platform/context/call-context.js';
import { kindOf } from './library/entry.js';
import { Library, noSuchReport } from './library/library.js';
import { readWhole } from './running/read-whole.js';
import { ReportOpener } from './running/report-opener.js';

const MAX_MEGABYTES = 64;

@Injectable()
export class ReportsFacade extends ReportLibraryFacade {
  constructor(
    private readonly library: Library,
    private readonly opener: ReportOpener,
  ) {
    super();
  }

  async render({ path, recordId, parameters, format, locale }: LibraryRenderRequest): Promise<LibraryDocument> {
    const { entry } = await this.library.lookUp(path);
    if (!entry || kindOf(entry) !== 'report') throw noSuchReport(path);
    const call = currentCall();
    const report = await runInCall({ ...call, locale: locale ?? call.locale }, () => this.opener.open(entry, recordId));
    const document = await report.render({ ...report.newReader().defaults(), ...parameters }, format);
    return {
      format: document.format,
      contentType: document.contentType,
      bytes: await readWhole(document, MAX_MEGABYTES),
    };
  }
}
