import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';
import { message, TooManyRequestsError } from '../../../api/v1/index.js';
import { Log } from '../../../platform/logging/log.js';
import { Database } from '../../../platform/persistence/database.js';
import { FailureCounts, type FailureLimit } from '../../../platform/security/failure-counts.js';
import { networkOf } from '../../../platform/security/network-of.js';
import { verifyPassword } from '../../../platform/security/passwords.js';
import { loginNameOf } from '../users/accounts.js';
import type { Credentials } from './session-shapes.js';

const MINUTE = 60;
const HOUR = 3600;

// Half of Node's thread pool, so that a flood of logins leaves room for file work.
const CHECKS_AT_ONCE = 2;
const MAX_WAITING = 1000;

/** A user whose password was right when it had this hash. */
export interface VerifiedUser {
  readonly id: string;
  readonly passwordHash: string;
}

interface Account extends VerifiedUser {
  readonly knowsAddress: boolean;
}

/** Guesses at one name from one address. */
const nearLimits = (name: string, network: string): FailureLimit[] => [
  { subject: name, scope: `from ${network}`, failures: 10, seconds: MINUTE },
  { subject: name, scope: `from ${network}`, failures: 100, seconds: HOUR },
];

/** Guesses spread over many addresses or names. They never bar a user from an address that they have logged in from. */
const spreadLimits = (name: string, network: string): FailureLimit[] => [
  { subject: name, scope: 'from anywhere', failures: 300, seconds: HOUR },
  { subject: network, scope: 'at any name', failures: 300, seconds: 10 * MINUTE },
];

/** The one door for trying a password. Call it outside a transaction: a failure must be counted, not rolled back. */
@Injectable()
export class PasswordCheck {
  // Limits are read inside the queue. So guesses sent at once cannot all slip under them, and yet only failures count.
  private readonly inTurn = pLimit(CHECKS_AT_ONCE);

  constructor(
    private readonly database: Database,
    private readonly failures: FailureCounts,
    private readonly log: Log,
  ) {}

  /** A wrong password, an unknown name and a disabled user are all `undefined`, after the same work. */
  async verify({ username, password }: Credentials, address: string): Promise<VerifiedUser | undefined> {
    if (this.inTurn.pendingCount >= MAX_WAITING) throw new TooManyRequestsError(message('identity.login.busy'), 5);
    return this.inTurn(() => this.verifyNow(loginNameOf(username), password, networkOf(address)));
  }

  private async verifyNow(name: string, password: string, network: string): Promise<VerifiedUser | undefined> {
    const account = await this.findAccount(name, network);
    const near = nearLimits(name, network);
    const all = [...near, ...spreadLimits(name, network)];
    const seconds = await this.failures.secondsToWait(account?.knowsAddress ? near : all);
    if (seconds > 0) throw new TooManyRequestsError(message('identity.login.locked', { seconds }), seconds);

    if ((await verifyPassword(password, account?.passwordHash)) && account) {
      await this.failures.forget(near);
      await this.rememberAddress(account.id, network);
      return account;
    }
    await this.failures.count(all);
    this.log.warn('A password was refused', { userId: account?.id, network });
    return undefined;
  }

  private async findAccount(name: string, network: string): Promise<Account | undefined> {
    const [account] = await this.database.query<Account>(
      `SELECT id, password_hash AS "passwordHash",
         EXISTS (SELECT FROM identity__known_address WHERE user_id = id AND address = $2) AS "knowsAddress"
       FROM identity__user WHERE login_name = $1 AND enabled AND password_hash IS NOT NULL`,
      [name, network],
    );
    return account;
  }

  private async rememberAddress(userId: string, network: string): Promise<void> {
    await this.database.query(
      `INSERT INTO identity__known_address (user_id, address) VALUES ($1, $2)
       ON CONFLICT (user_id, address) DO UPDATE SET last_login_at = now()`,
      [userId, network],
    );
  }
}
