import { Global, Module } from '@nestjs/common';
import path from 'node:path';
import type { ErpModule } from '../module/erp-module.js';
import { Settings } from '../settings/settings.js';
import { DiskBlobs } from './disk-blobs.js';
import { FileIndex } from './file-index.js';
import { FileStore } from './file-store.js';
import { FilesController } from './files.controller.js';
import { CreateFiles } from './migrations/001-create-files.js';
import { OrphanSweep } from './orphan-sweep.js';
import { PrivateFiles } from './private-files.js';

// The folder is named after an id kept in the database. Otherwise a server pointed at another database by mistake
// would take every blob for an orphan.
async function openBlobs({ dataDir }: Settings, index: FileIndex): Promise<DiskBlobs> {
  return new DiskBlobs(path.join(dataDir, 'files', await index.storeId()));
}

@Global()
@Module({
  controllers: [FilesController],
  providers: [
    FileIndex,
    FileStore,
    OrphanSweep,
    PrivateFiles,
    { provide: DiskBlobs, inject: [Settings, FileIndex], useFactory: openBlobs },
  ],
  exports: [FileStore, PrivateFiles],
})
class FilesModule {}

export const filesModule: ErpModule = {
  name: 'files',
  nestModule: FilesModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateFiles],
};
