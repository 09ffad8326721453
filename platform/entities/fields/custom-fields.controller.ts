import { Body, Controller, Delete, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Describe, invalidFields, Requires } from '../../http/index.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { DeclaredField } from '../../metadata/metadata-shapes.js';
import { CUSTOM_FIELDS, customFieldIdentity, ENTITIES } from '../../metadata/sections.js';
import { UserMetadata } from '../../metadata/user-metadata.js';
import { Database } from '../../persistence/database.js';
import { Definitions, readEntry } from '../definitions.js';
import { FIELD_DEFINITION, FieldSettings, NewField } from './field-definitions.js';

@Controller('metadata/custom-fields')
export class CustomFieldsController {
  constructor(
    private readonly database: Database,
    private readonly registry: MetadataRegistry,
    private readonly metadata: UserMetadata,
    private readonly definitions: Definitions,
  ) {}

  @Post()
  @Requires('metadata.custom-field.write')
  @Describe('Add a custom field to an entity', DeclaredField)
  add(@Body() body: NewField): Promise<DeclaredField> {
    const field = readEntry(CUSTOM_FIELDS, body);
    return this.metadata.change(async () => {
      this.requireEntity('entity', field.entity);
      await this.requireExtColumn(field.entity);
      this.requireEntity('references', field.references);
      return this.definitions.add(FIELD_DEFINITION, field);
    });
  }

  @Put(':entity/:key')
  @Requires('metadata.custom-field.write')
  @Describe('Replace the definition of a custom field; stored values stay as they are', DeclaredField)
  replace(
    @Param('entity') entity: string,
    @Param('key') key: string,
    @Body() body: FieldSettings,
  ): Promise<DeclaredField> {
    const field = readEntry(CUSTOM_FIELDS, { ...body, entity, key });
    return this.metadata.change(() => {
      this.requireEntity('references', field.references);
      return this.definitions.replace(FIELD_DEFINITION, field);
    });
  }

  @Delete(':entity/:key')
  @HttpCode(204)
  @Requires('metadata.custom-field.write')
  @Describe('Remove a custom field; records keep their values')
  remove(@Param('entity') entity: string, @Param('key') key: string): Promise<void> {
    return this.metadata.change(() => this.definitions.remove(FIELD_DEFINITION, customFieldIdentity(entity, key)));
  }

  /** Otherwise the field would show in forms, and no record could ever hold its value. */
  private async requireExtColumn(name: string): Promise<void> {
    const { owner, table } = this.registry.find(ENTITIES, name) ?? {};
    if (!table || !owner?.startsWith('core:')) return;
    const select = `SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attname = 'ext'`;
    if ((await this.database.query(select, [table])).length > 0) return;
    throw invalidFields([{ field: 'entity', message: `${name} takes no custom fields` }]);
  }

  private requireEntity(field: string, name: string | undefined): void {
    if (name === undefined || this.registry.find(ENTITIES, name)) return;
    throw invalidFields([{ field, message: `there is no entity '${name}'; see _meta/metadata/entities` }]);
  }
}
