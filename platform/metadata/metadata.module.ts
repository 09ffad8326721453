import { existsSync, readFileSync } from 'node:fs';
import { Global, Module } from '@nestjs/common';
import { InstalledModules, type ErpModule } from '../module/erp-module.js';
import { MetadataRegistry } from './metadata-registry.js';
import { MetadataController } from './metadata.controller.js';
import { CreateUserEntries } from './migrations/001-create-user-entries.js';
import { UserMetadata } from './user-metadata.js';

/** The core's files are read as the registry is made, so no plug-in can get in first and claim the core's keys. */
function registryOf(modules: InstalledModules): MetadataRegistry {
  const registry = new MetadataRegistry();
  for (const { name, folder } of modules.all) {
    const file = new URL('metadata.yml', folder);
    if (existsSync(file))
      registry.register(`core:${name}`, [{ path: `${name}/metadata.yml`, content: readFileSync(file) }]);
  }
  return registry;
}

@Global()
@Module({
  controllers: [MetadataController],
  providers: [{ provide: MetadataRegistry, useFactory: registryOf, inject: [InstalledModules] }, UserMetadata],
  exports: [MetadataRegistry, UserMetadata],
})
export class MetadataModule {}

export const metadataModule: ErpModule = {
  name: 'metadata',
  nestModule: MetadataModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateUserEntries],
};
