import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateInstallations implements Migration {
  readonly name = '002-create-installations';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE plugins__installation (
        plugin_id text PRIMARY KEY,
        enabled boolean NOT NULL DEFAULT true,
        -- The zip that was installed over HTTP.
        upload bytea,
        upload_checksum text,
        -- Checksums of packages on disk that an upload or an uninstall has overruled.
        overruled text[] NOT NULL DEFAULT '{}',
        -- All that any of its versions has declared, for a purge to find once the package is gone.
        custom_fields text[] NOT NULL DEFAULT '{}',
        job_handlers text[] NOT NULL DEFAULT '{}',
        CHECK ((upload IS NULL) = (upload_checksum IS NULL))
      );
      INSERT INTO plugins__installation (plugin_id) SELECT plugin_id FROM plugins__schema;

      CREATE TABLE plugins__setting (
        plugin_id text NOT NULL,
        kind text NOT NULL CHECK (kind IN ('settings', 'secrets')),
        name text NOT NULL,
        -- A secret's is encrypted.
        value text NOT NULL,
        PRIMARY KEY (plugin_id, kind, name)
      )`);
  }
}
