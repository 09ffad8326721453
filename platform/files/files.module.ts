import { Global, Module } from '@nestjs/common';
import { Log } from '../logging/log.js';
import type { ErpModule } from '../module/erp-module.js';
import { Database } from '../persistence/database.js';
import { Settings } from '../settings/settings.js';
import { Blobs } from './blobs/blobs.js';
import { openBlobs } from './blobs/open-blobs.js';
import { FileIndex } from './file-index.js';
import { FileStore } from './file-store.js';
import { FilesController } from './files.controller.js';
import { CreateFiles } from './migrations/001-create-files.js';
import { RecordLocation } from './migrations/002-record-location.js';
import { OrphanSweep } from './orphan-sweep.js';
import { PrivateFiles } from './private-files.js';

@Global()
@Module({
  controllers: [FilesController],
  providers: [
    FileIndex,
    FileStore,
    OrphanSweep,
    PrivateFiles,
    { provide: Blobs, inject: [Settings, Database, Log], useFactory: openBlobs },
  ],
  exports: [Blobs, FileStore, PrivateFiles],
})
class FilesModule {}

export const filesModule: ErpModule = {
  name: 'files',
  nestModule: FilesModule,
  folder: new URL('.', import.meta.url),
  migrations: [CreateFiles, RecordLocation],
};
