import { Body, Controller, Delete, Get, HttpCode, Patch, Post } from '@nestjs/common';
import { Action, Describe, Id, OwnTransaction, Requires } from '../../../platform/http/index.js';
import { DescribeList, Listing, Lists, Records, type ListRequest } from '../../../platform/records/index.js';
import { RenderFailure } from '../../../platform/reports/render-failure.js';
import { ReportQueries } from '../../../platform/reports/report-queries.js';
import { OUTSIDE_SOURCES, OutsideSources } from './outside-sources.js';
import { ConnectionTest, NewOutsideSource, OutsideSource, OutsideSourceChange } from './source-shapes.js';

@Controller('reports/data-sources')
export class DataSourcesController {
  constructor(
    private readonly lists: Lists,
    private readonly queries: ReportQueries,
    private readonly records: Records,
    private readonly sources: OutsideSources,
  ) {}

  @Get()
  @Requires('reports.data-source.read')
  @DescribeList('List the outside data sources', OUTSIDE_SOURCES)
  list(@Listing() request: ListRequest) {
    return this.lists.answer(OUTSIDE_SOURCES, request);
  }

  @Get(':id')
  @Requires('reports.data-source.read')
  @Describe('Get an outside data source', OutsideSource)
  get(@Id() id: string): Promise<OutsideSource> {
    return this.records.get(OUTSIDE_SOURCES, id);
  }

  @Post()
  @Requires('reports.data-source.manage')
  @Describe('Add an outside PostgreSQL database that reports may read', OutsideSource)
  create(@Body() source: NewOutsideSource): Promise<OutsideSource> {
    return this.sources.create(source);
  }

  @Patch(':id')
  @Requires('reports.data-source.manage')
  @Describe('Change an outside data source', OutsideSource)
  update(@Id() id: string, @Body() change: OutsideSourceChange): Promise<OutsideSource> {
    return this.sources.update(id, change);
  }

  @Delete(':id')
  @HttpCode(204)
  @Requires('reports.data-source.manage')
  @Describe('Delete an outside data source that no report uses')
  delete(@Id() id: string): Promise<void> {
    return this.sources.delete(id);
  }

  @Action(':id/test')
  @Requires('reports.data-source.manage')
  @OwnTransaction()
  @Describe('Try to connect to an outside data source', ConnectionTest)
  async test(@Id() id: string): Promise<ConnectionTest> {
    const database = await this.sources.connectionOf((await this.get(id)).code);
    try {
      await this.queries.run({ access: { kind: 'outside', database }, sql: 'SELECT 1', maxRows: 1 });
      return { ok: true, error: null };
    } catch (error) {
      if (error instanceof RenderFailure) return { ok: false, error: error.message };
      throw error;
    }
  }
}
