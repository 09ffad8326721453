import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../module/erp-module.js';

export class CreateSchemaFence implements Migration {
  readonly name = '003-create-schema-fence';

  async up(runner: QueryRunner): Promise<void> {
    // Two statements, so that the count sees the migration for whose commit the lock has waited.
    await runner.query(`
      CREATE FUNCTION plugins__hold_schema(plugin text, known_migrations integer) RETURNS void LANGUAGE plpgsql AS $$
      BEGIN
        PERFORM pg_advisory_xact_lock_shared(hashtextextended('plugins__fence ' || plugin, 0));
        IF (SELECT count(*) FROM plugins__migration WHERE plugin_id = plugin) <> known_migrations THEN
          RAISE 'Another server has migrated the plug-in %', plugin USING ERRCODE = 'VE001';
        END IF;
      END $$`);
  }
}
