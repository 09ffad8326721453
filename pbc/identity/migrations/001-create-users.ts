import type { QueryRunner } from 'typeorm';
import type { Migration } from '../../../platform/module/erp-module.js';

export class CreateUsers implements Migration {
  readonly name = '001-create-users';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE identity__user (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        username text NOT NULL,
        login_name text NOT NULL UNIQUE,
        password_hash text NOT NULL,
        display_name text,
        email text,
        locale text,
        enabled boolean NOT NULL DEFAULT true,
        created_at timestamptz NOT NULL DEFAULT now()
      );

      CREATE TABLE identity__role (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        code text NOT NULL,
        name text,
        description text,
        permissions text[] NOT NULL
      );
      CREATE UNIQUE INDEX ON identity__role (lower(code));
      INSERT INTO identity__role (code, name, description, permissions)
      VALUES ('admin', 'Administrator', 'May do everything, also in modules and plug-ins that are added later.', '{*}');

      CREATE TABLE identity__user_role (
        user_id uuid REFERENCES identity__user,
        role_id uuid REFERENCES identity__role,
        PRIMARY KEY (user_id, role_id)
      );
      CREATE INDEX ON identity__user_role (role_id);

      CREATE TABLE identity__session (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES identity__user,
        family_digest bytea NOT NULL UNIQUE,
        refresh_digest bytea NOT NULL,
        previous_digest bytea,
        rotation_salt text,
        rotated_at timestamptz,
        created_at timestamptz NOT NULL DEFAULT now(),
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX ON identity__session (user_id);

      CREATE TABLE identity__known_address (
        user_id uuid REFERENCES identity__user,
        address text,
        last_login_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (user_id, address)
      );

      CREATE TABLE identity__api_key (
        id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
        user_id uuid NOT NULL REFERENCES identity__user,
        name text NOT NULL,
        key_digest bytea NOT NULL UNIQUE,
        last_characters text NOT NULL,
        permissions text[],
        created_at timestamptz NOT NULL DEFAULT now(),
        expires_at timestamptz
      );
      CREATE INDEX ON identity__api_key (user_id)`);
  }
}
