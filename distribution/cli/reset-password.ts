import 'reflect-metadata';
import { parseArgs } from 'node:util';
import { FIRST_USERNAME } from '../../pbc/identity/first-admin.js';
import { resetPassword } from '../../pbc/identity/reset-password.js';
import { readSettings } from '../../platform/settings/settings.js';
import { withDatabase } from '../with-database.js';
import { UsageError } from './command.js';

export const usage = `Usage: vibe-erp reset-password [USER]

Gives USER (by default, ${FIRST_USERNAME}) a new random password, prints it, and ends the user's sessions.
Run it with the server's VIBE_ERP_DATA_DIR or DATABASE_URL. The server may be running or stopped.`;

export async function run(args: string[]): Promise<number> {
  const [username = FIRST_USERNAME, ...others] = parseArgs({ args, allowPositionals: true }).positionals;
  if (others.length > 0) throw new UsageError('reset-password takes one user name, and makes up the password itself');
  const { user, password } = await withDatabase(readSettings(process.env), (database) =>
    resetPassword(database, username),
  );
  console.log(`New password for ${user.username}: ${password}`);
  if (!user.enabled)
    console.error(`${user.username} is disabled, and cannot log in until an admin enables the account.`);
  return 0;
}
