import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { Importer } from './import/importer.js';

@Global()
@Module({ providers: [Importer], exports: [Importer] })
class TablesModule {}

export const tablesModule: ErpModule = {
  name: 'tables',
  nestModule: TablesModule,
  folder: new URL('.', import.meta.url),
};
