import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { RecordImport } from './import-records.js';
import { Lists } from './lists/lists.js';
import { Records } from './records.js';

@Global()
@Module({ providers: [Lists, RecordImport, Records], exports: [Lists, RecordImport, Records] })
class RecordsModule {}

export const recordsModule: ErpModule = {
  name: 'records',
  nestModule: RecordsModule,
  folder: new URL('.', import.meta.url),
};
