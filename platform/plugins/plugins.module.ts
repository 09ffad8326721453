import { Global, Module } from '@nestjs/common';
import { Background } from '../background/background.js';
import type { ErpModule } from '../module/erp-module.js';
import { SettingStore } from './capabilities/settings/setting-store.js';
import { EndpointTable } from './endpoints/endpoint-table.js';
import { EndpointsController } from './endpoints/endpoints.controller.js';
import { DiskPackages } from './lifecycle/disk-packages.js';
import { Installations } from './lifecycle/installations.js';
import { Surveyor } from './lifecycle/surveyor.js';
import { CreatePluginRecords } from './migrations/001-create-plugin-records.js';
import { CreateInstallations } from './migrations/002-create-installations.js';
import { CreateSchemaFence } from './migrations/003-create-schema-fence.js';
import { Operations } from './operator/operations.js';
import { PluginsController } from './operator/plugins.controller.js';
import { Purge } from './operator/purge.js';
import { PluginHost } from './plugin-host.js';
import { SEAMS } from './seams/all-seams.js';
import { PackageReaders } from './seams/package-readers.js';
import { PluginDatabases } from './sql/plugin-databases.js';

@Global()
@Module({
  controllers: [PluginsController, EndpointsController],
  providers: [
    Background,
    DiskPackages,
    EndpointTable,
    Installations,
    Operations,
    PluginDatabases,
    PluginHost,
    Purge,
    SettingStore,
    Surveyor,
    ...SEAMS,
  ],
  exports: [PackageReaders, PluginHost],
})
class PluginsModule {}

export const pluginsModule: ErpModule = {
  name: 'plugins',
  nestModule: PluginsModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreatePluginRecords, CreateInstallations, CreateSchemaFence],
};
