import { Body, Controller, Delete, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Describe, Field, listOf, matching, Optional, Requires, text } from '../../http/index.js';
import { Entity } from '../../metadata/metadata-shapes.js';
import { CUSTOM_FIELDS } from '../../metadata/sections.js';
import { readEntry } from '../definitions.js';
import { KeyedField } from '../fields/field-definitions.js';
import { CustomEntities } from './custom-entities.js';

class EntityLabels {
  @Optional(text()) label?: string;
  @Optional(text({ min: 0, max: 2000 })) description?: string;
}

class NewEntity extends EntityLabels {
  @Field(matching(/^[A-Za-z]\w{0,59}$/, 'up to 60 letters, digits and _, starting with a letter')) name!: string;
  @Optional(listOf(KeyedField, { max: 200 }), 'More can be added later, as custom fields.') fields?: KeyedField[];
}

@Controller('metadata/entities')
export class CustomEntitiesController {
  constructor(private readonly entities: CustomEntities) {}

  @Post()
  @Requires('metadata.entity.write')
  @Describe('Define a custom entity, with its routes and permissions', Entity)
  define(@Body() { fields = [], ...entity }: NewEntity): Promise<Entity> {
    const read = (field: KeyedField, index: number) =>
      readEntry(CUSTOM_FIELDS, { ...field, entity: entity.name }, `fields[${index}]`);
    return this.entities.define(entity, fields.map(read));
  }

  @Put(':name')
  @Requires('metadata.entity.write')
  @Describe("Replace a custom entity's label and description", Entity)
  relabel(@Param('name') name: string, @Body() labels: EntityLabels): Promise<Entity> {
    return this.entities.relabel({ ...labels, name });
  }

  @Delete(':name')
  @HttpCode(204)
  @Requires('metadata.entity.write')
  @Describe('Remove a custom entity; its records are kept')
  remove(@Param('name') name: string): Promise<void> {
    return this.entities.remove(name);
  }
}
