import { NotFoundError } from '../../api/v1/index.js';
import type { Database } from '../../platform/persistence/database.js';
import { FailureCounts } from '../../platform/security/failure-counts.js';
import { generatePassword, hashPassword } from '../../platform/security/passwords.js';
import { findUser, loginNameOf, refusePasswordIfLinked, savePassword } from './users/accounts.js';
import type { User } from './users/user-shapes.js';

/** For the operator, who can reach the database and so needs no permission. It also lifts the user's login throttle. */
export async function resetPassword(database: Database, username: string): Promise<{ user: User; password: string }> {
  const password = generatePassword();
  const passwordHash = await hashPassword(password);
  return database.transaction(async () => {
    const user = await findUser(database, username);
    if (!user) throw new NotFoundError(`There is no user named '${username}'.`);
    refusePasswordIfLinked(user);
    await savePassword(database, user.id, passwordHash);
    await new FailureCounts(database).forgetSubject(loginNameOf(username));
    return { user, password };
  });
}
