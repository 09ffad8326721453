import { Body, Controller, Delete, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { NotFoundError } from '../../../api/v1/index.js';
import { Id, Paging, PermissionPerRequest, type PageRequest } from '../../http/index.js';
import { OpenApiPaths } from '../../http/openapi/openapi-paths.js';
import { MetadataRegistry, USER } from '../../metadata/metadata-registry.js';
import { ENTITIES } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { requirePermission } from '../../security/permission-check.js';
import { ExtQuery, type ExtParameters } from '../fields/ext-filter.js';
import { CustomRecords } from './custom-records.js';
import { describeRecordRoutes } from './describe-record-routes.js';
import { recordPermission, type RecordAction } from './record-permissions.js';
import { NewRecord, RecordSearch, RecordUpdate, RecordVersion } from './record-shapes.js';

@Controller('entities/:entity')
export class CustomRecordsController {
  constructor(
    private readonly records: CustomRecords,
    private readonly metadata: UserMetadata,
    registry: MetadataRegistry,
    openApi: OpenApiPaths,
  ) {
    openApi.contribute(() => describeRecordRoutes(registry));
  }

  @Get()
  @PermissionPerRequest()
  async list(
    @Param('entity') entity: string,
    @Query() search: RecordSearch,
    @ExtQuery() query: ExtParameters,
    @Paging() paging: PageRequest,
  ) {
    await this.admit(entity, 'read');
    return this.records.list(entity, search, query, paging);
  }

  @Get(':id')
  @PermissionPerRequest()
  async get(@Param('entity') entity: string, @Id() id: string) {
    await this.admit(entity, 'read');
    return this.records.get(entity, id);
  }

  @Post()
  @PermissionPerRequest()
  async create(@Param('entity') entity: string, @Body() { ext }: NewRecord) {
    await this.admit(entity, 'create');
    return this.records.create(entity, ext);
  }

  @Patch(':id')
  @PermissionPerRequest()
  async update(@Param('entity') entity: string, @Id() id: string, @Body() change: RecordUpdate) {
    await this.admit(entity, 'update');
    return this.records.update(entity, id, change);
  }

  @Delete(':id')
  @HttpCode(204)
  @PermissionPerRequest()
  async delete(@Param('entity') entity: string, @Id() id: string, @Query() read: RecordVersion) {
    await this.admit(entity, 'delete');
    await this.records.delete(entity, id, read);
  }

  private async admit(name: string, action: RecordAction): Promise<void> {
    const entity = await this.metadata.find(ENTITIES, name);
    if (entity?.owner !== USER) throw new NotFoundError(`There is no custom entity '${name}'.`);
    requirePermission(recordPermission(name, action));
  }
}
