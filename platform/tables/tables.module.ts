import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';

@Global()
@Module({})
export class TablesModule {}

export const tablesModule: ErpModule = {
  name: 'tables',
  nestModule: TablesModule,
  folder: new URL('.', import.meta.url),
};
