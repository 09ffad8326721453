import { Controller, Get, Query } from '@nestjs/common';
import { Describe, Page, pageOf, Paging, Requires, type PageRequest } from '../../../platform/http/index.js';
import { hasPermission } from '../../../platform/security/permission-check.js';
import { describeEntry, foldersOf } from './describe-entries.js';
import { EDIT_PERMISSION, RUN_PERMISSION } from './entry.js';
import { LibraryEntry, LibraryFilter, LibraryFolder } from './library-shapes.js';
import { Library } from './library.js';

@Controller('reports/library')
export class LibraryController {
  constructor(private readonly library: Library) {}

  @Get()
  @Requires(RUN_PERMISSION)
  @Describe('List the reports that the caller may run, by path', pageOf(LibraryEntry))
  async list(@Query() filter: LibraryFilter, @Paging() paging: PageRequest): Promise<Page<LibraryEntry>> {
    return Page.of(await this.matching(filter), paging);
  }

  @Get('folders')
  @Requires(RUN_PERMISSION)
  @Describe('List the folders that hold those reports', pageOf(LibraryFolder))
  async listFolders(@Query() filter: LibraryFilter, @Paging() paging: PageRequest): Promise<Page<LibraryFolder>> {
    return Page.of(foldersOf(await this.matching(filter)), paging);
  }

  private async matching({ folder, entity, kind = 'report', search = '' }: LibraryFilter): Promise<LibraryEntry[]> {
    const words = search.toLowerCase().split(/\s+/);
    const hasWords = ({ path, title, description }: LibraryEntry) =>
      words.every((word) => [path, title, description].join(' ').toLowerCase().includes(word));
    return (await this.library.list())
      .map(describeEntry)
      .filter((entry) => entry.kind === 'report' || hasPermission(EDIT_PERMISSION))
      .filter((entry) => kind === 'all' || entry.kind === kind)
      .filter((entry) => folder === undefined || entry.path.startsWith(`${folder}/`))
      .filter((entry) => entity === undefined || entry.entity === entity)
      .filter(hasWords);
  }
}
