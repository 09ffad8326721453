import { Global, Module } from '@nestjs/common';
import type { ErpModule } from '../module/erp-module.js';
import { EndpointTable } from './endpoints/endpoint-table.js';
import { EndpointsController } from './endpoints/endpoints.controller.js';
import { CreatePluginRecords } from './migrations/001-create-plugin-records.js';
import { PluginHost } from './plugin-host.js';
import { PluginsController } from './plugins.controller.js';
import { SEAMS } from './seams/all-seams.js';
import { PluginDatabases } from './sql/plugin-databases.js';

@Global()
@Module({
  controllers: [PluginsController, EndpointsController],
  providers: [EndpointTable, PluginDatabases, PluginHost, ...SEAMS],
  exports: [PluginHost],
})
class PluginsModule {}

export const pluginsModule: ErpModule = {
  name: 'plugins',
  nestModule: PluginsModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreatePluginRecords],
};
