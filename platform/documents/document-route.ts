import { Get, Inject, Query } from '@nestjs/common';
import { PAPER_SIZES, ReportLibraryFacade, type LibraryDocument, type PaperSize } from '../../api/v1/index.js';
import { Answer, bytes, Describe, Id, locale, oneOf, Optional, OwnTransaction, Requires } from '../http/index.js';
import { downloadHeaders } from '../http/routes/download-headers.js';
import { FORMAT_NAMES } from '../jrxml/formats.js';
import { Records, type RecordKind, type StoredRecord } from '../records/index.js';
import { namedAfter } from '../records/record-routes.js';

const format = {
  ...oneOf(FORMAT_NAMES),
  convert: (value: unknown) => (typeof value === 'string' ? value.toLowerCase() : value),
};

export class DocumentQuery {
  @Optional(format, 'pdf if left out.') format?: string;
  @Optional(locale(), "The partner's, or else the caller's, if left out.") language?: string;
  @Optional(oneOf(PAPER_SIZES), "The company's if left out.") paper?: PaperSize;
}

/** Which report of the library shows a record, and what its file is called. */
interface DocumentChoice {
  readonly path: string;
  readonly name: string;
}

/** A controller's base class, with `GET {id}/document`, which needs `<permissions>.read`. */
export function documentRoute<Row extends StoredRecord>(
  kind: RecordKind<Row>,
  permissions: string,
  choose: (record: Row) => DocumentChoice,
) {
  class DocumentRoute {
    @Inject(ReportLibraryFacade) readonly library!: ReportLibraryFacade;
    @Inject(Records) readonly records!: Records;

    // With no transaction, a request that waits for a render thread holds no connection.
    @Get(':id/document')
    @Requires(`${permissions}.read`)
    @OwnTransaction()
    @Describe('Get it as a document', bytes())
    async get(@Id() recordId: string, @Query() { format, language, paper }: DocumentQuery): Promise<Answer> {
      const { path, name } = choose(await this.records.get(kind, recordId));
      return sendDocument(await this.library.render({ path, recordId, format, parameters: { language, paper } }), name);
    }
  }
  return namedAfter({ name: `${kind.name}-document` }, DocumentRoute);
}

export function sendDocument(document: LibraryDocument, name: string): Answer {
  const filename = `${name.replaceAll('/', '-')}.${document.format}`;
  return new Answer(document.bytes, { headers: downloadHeaders(filename, document.contentType) });
}
