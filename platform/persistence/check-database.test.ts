import { expect, it } from 'vitest';
import { asSuperuser, createEmptyDatabase, runSql } from '../../test/harness/empty-database.js';
import { checkDatabase } from './check-database.js';

it('accepts a role that may create roles and owns its database', async () => {
  await expect(checkDatabase((await createEmptyDatabase()).url)).resolves.toBeUndefined();
});

it('names the statement that grants each missing right', async () => {
  const { name, url } = await createEmptyDatabase();
  await asSuperuser(`ALTER ROLE ${name} NOCREATEROLE NOINHERIT; ALTER DATABASE ${name} OWNER TO CURRENT_USER`);
  await expect(checkDatabase(url)).rejects.toThrow(
    new RegExp(`run ALTER ROLE ${name} CREATEROLE.*${name} INHERIT.*run ALTER DATABASE ${name} OWNER TO ${name}`),
  );
});

it('refuses a database that cannot hold all text, or cannot be written', async () => {
  const { name, url } = await createEmptyDatabase(
    `TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE 'C' LOCALE_PROVIDER libc`,
  );
  await asSuperuser(`ALTER DATABASE ${name} SET default_transaction_read_only = on`);
  await expect(checkDatabase(url)).rejects.toThrow('its encoding is SQL_ASCII, and UTF8 is needed; it is read-only');
});

it('refuses a server that reports a version before 15', async () => {
  const { name, url } = await createEmptyDatabase();
  // The version cannot be set, so this database gets a function that answers in place of the built-in one.
  await runSql(
    url,
    `
    CREATE FUNCTION public.current_setting(text) RETURNS text
      RETURN CASE $1 WHEN 'server_version_num' THEN '140012' ELSE pg_catalog.current_setting($1) END;
    ALTER DATABASE ${name} SET search_path = public, pg_catalog`,
  );
  await expect(checkDatabase(url)).rejects.toThrow('it is PostgreSQL 14, and 15 or later is needed');
});

it('reports a wrong or missing password without showing it', async () => {
  const { name, password, url } = await createEmptyDatabase();
  await expect(checkDatabase(url.replace(password, 'hunter2'))).rejects.toThrow(
    `Cannot connect to the database in DATABASE_URL (${new URL(url).host}): password authentication failed for user "${name}".`,
  );
  await expect(checkDatabase(url.replace(`:${password}`, ''))).rejects.toThrow(
    'it asks for a password, and the URL has none',
  );
});
