import { Controller, Get, Query } from '@nestjs/common';
import {
  Answer,
  bytes,
  Describe,
  pageOf,
  Paging,
  Requires,
  type Page,
  type PageRequest,
} from '../../../platform/http/index.js';
import { downloadHeaders } from '../../../platform/http/routes/download-headers.js';
import { EDIT_PERMISSION, nameOf } from '../library/entry.js';
import { EntryQuery, LibraryEntryDetails, ReportVersion } from '../library/library-shapes.js';
import { ReportFileQuery, ReportFileText, VersionQuery } from './editing-shapes.js';
import { textOf } from './file-text.js';
import { Versions } from './versions.js';

@Controller('reports/library')
export class LibraryVersionsController {
  constructor(private readonly versions: Versions) {}

  @Get('entry')
  @Requires(EDIT_PERMISSION)
  @Describe('Get a report with its definition and the names of its files', LibraryEntryDetails)
  async get(@Query() query: VersionQuery): Promise<LibraryEntryDetails> {
    return this.versions.describe(await this.versions.get(query));
  }

  @Get('versions')
  @Requires(EDIT_PERMISSION)
  @Describe("List a report's versions, newest first", pageOf(ReportVersion))
  list(@Query() { path }: EntryQuery, @Paging() paging: PageRequest): Promise<Page<ReportVersion>> {
    return this.versions.list(path, paging);
  }

  @Get('download')
  @Requires(EDIT_PERMISSION)
  @Describe('Download a report with all that it uses, as a zip', bytes('application/zip'))
  async download(@Query() query: VersionQuery): Promise<Answer> {
    const headers = downloadHeaders(`${nameOf(query.path)}.zip`, 'application/zip');
    return new Answer(await this.versions.pack(query), { headers });
  }

  @Get('file')
  @Requires(EDIT_PERMISSION)
  @Describe('Download one file of a report', bytes())
  async downloadFile(@Query() query: ReportFileQuery): Promise<Answer> {
    const headers = downloadHeaders(nameOf(query.name), 'application/octet-stream');
    return new Answer(await this.versions.readFile(query), { headers });
  }

  @Get('text')
  @Requires(EDIT_PERMISSION)
  @Describe('Read one file of a report as text, whatever its encoding', ReportFileText)
  async readText(@Query() query: ReportFileQuery): Promise<ReportFileText> {
    return { name: query.name, text: textOf(query.name, await this.versions.readFile(query)) };
  }
}
