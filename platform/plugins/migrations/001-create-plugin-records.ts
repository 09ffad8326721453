import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreatePluginRecords implements Migration {
  readonly name = '001-create-plugin-records';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE plugins__schema (
        plugin_id text PRIMARY KEY,
        schema_name text NOT NULL UNIQUE,
        role_name text NOT NULL UNIQUE
      );

      CREATE TABLE plugins__migration (
        plugin_id text NOT NULL REFERENCES plugins__schema,
        path text NOT NULL,
        sha256 text NOT NULL,
        applied_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (plugin_id, path)
      );

      -- Holds the function through which each plug-in's SQL runs. No plug-in's role may use this schema.
      CREATE SCHEMA plugins__wall`);
  }
}
