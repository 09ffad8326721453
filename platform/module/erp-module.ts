import type { Type } from '@nestjs/common';
import type { MigrationInterface } from 'typeorm';

/** One step of a module's schema. Steps only go forward: the way back is a backup. */
export interface Migration extends Pick<MigrationInterface, 'up'> {
  /** The file's name, such as `001-create-users`. It is recorded in the database, so it never changes. */
  readonly name: string;
}

/** What a platform service or a PBC brings to the server. `distribution/modules.ts` lists them all. */
export interface ErpModule {
  /** Also the prefix of its tables: `<name>__<table>`. */
  readonly name: string;
  readonly nestModule: Type;
  /** `new URL('.', import.meta.url)`: where its `metadata.yml` and other resources are. */
  readonly folder: URL;
  readonly entities?: readonly Type[];
  /** Applied in this order, after those of the modules listed earlier. */
  readonly migrations?: readonly Type<Migration>[];
  /** SQL that runs before any module's new migrations, to drop what would block them and is made again at start. */
  readonly beforeMigrations?: string;
}

/** Inject this to learn which modules the server is made of. */
export class InstalledModules {
  constructor(readonly all: readonly ErpModule[]) {}
}
