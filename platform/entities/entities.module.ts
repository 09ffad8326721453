import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { CustomEntitiesController } from './custom/custom-entities.controller.js';
import { CustomEntities } from './custom/custom-entities.js';
import { CustomRecordsController } from './custom/custom-records.controller.js';
import { CustomRecords } from './custom/custom-records.js';
import { Definitions } from './definitions.js';
import { CustomFieldsController } from './fields/custom-fields.controller.js';
import { CustomFields } from './fields/custom-fields.js';
import { References } from './fields/references.js';
import { CreateRecords } from './migrations/001-create-records.js';

@Global()
@Module({
  controllers: [CustomFieldsController, CustomEntitiesController, CustomRecordsController],
  providers: [CustomEntities, CustomFields, CustomRecords, Definitions, References],
  exports: [CustomFields, Definitions, References],
})
class EntitiesModule {}

export const entitiesModule: ErpModule = {
  name: 'entities',
  nestModule: EntitiesModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateRecords],
};
