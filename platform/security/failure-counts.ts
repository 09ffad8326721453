import { Injectable } from '@nestjs/common';
import { Database } from '../persistence/database.js';
import { digestOf } from './secrets.js';

/** At most `failures` in `seconds`, counted from the first one. */
export interface FailureLimit {
  /** Whose failures are counted, such as a user name. */
  readonly subject: string;
  /** Which of them, such as those from one address. */
  readonly scope: string;
  readonly failures: number;
  readonly seconds: number;
}

// Digests, since people type their password into the name field.
const counterOf = ({ subject, scope, seconds }: FailureLimit) => digestOf(JSON.stringify([subject, scope, seconds]));

/** Counts failures in the database, so that the limits hold across servers and restarts. */
@Injectable()
export class FailureCounts {
  constructor(private readonly database: Database) {}

  /** 0 if none of the limits is reached. */
  async secondsToWait(limits: readonly FailureLimit[]): Promise<number> {
    const [wait] = await this.database.query<{ seconds: number | null }>(
      `SELECT ceil(extract(epoch FROM max(expires_at) - now()))::integer AS seconds
       FROM security__failure_count JOIN unnest($1::bytea[], $2::integer[]) AS allowed (counter, failures) USING (counter)
       WHERE expires_at > now() AND security__failure_count.failures >= allowed.failures`,
      [limits.map(counterOf), limits.map(({ failures }) => failures)],
    );
    return wait?.seconds ?? 0;
  }

  async count(limits: readonly FailureLimit[]): Promise<void> {
    // A statement for each, so that no two rows are locked at once and counting cannot deadlock.
    for (const limit of limits) {
      await this.database.query(
        `INSERT INTO security__failure_count AS kept (counter, subject, failures, expires_at)
         VALUES ($1, $2, 1, now() + make_interval(secs => $3))
         ON CONFLICT (counter) DO UPDATE SET
           failures = CASE WHEN kept.expires_at > now() THEN kept.failures + 1 ELSE 1 END,
           expires_at = CASE WHEN kept.expires_at > now() THEN kept.expires_at ELSE excluded.expires_at END`,
        [counterOf(limit), digestOf(limit.subject), limit.seconds],
      );
    }
  }

  async forget(limits: readonly FailureLimit[]): Promise<void> {
    await this.database.query('DELETE FROM security__failure_count WHERE counter = ANY($1)', [limits.map(counterOf)]);
  }

  async forgetSubject(subject: string): Promise<void> {
    await this.database.query('DELETE FROM security__failure_count WHERE subject = $1', [digestOf(subject)]);
  }
}
