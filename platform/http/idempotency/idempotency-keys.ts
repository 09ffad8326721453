import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { ConflictError } from '../../../api/v1/index.js';
import { Database } from '../../persistence/database.js';
import { Pruner } from '../../pruning/pruner.js';
import type { AnswerHeaders, EncodedAnswer } from '../routes/answer.js';
import type { Claim } from './claim.js';

const MAX_KEPT_BYTES = 8 * 1024 * 1024;

interface KeyRow {
  fingerprint: Buffer;
  /** Null until the request has been carried out. */
  status: number | null;
  /** Null if the answer was not kept. */
  headers: AnswerHeaders | null;
  body: Buffer | null;
}

/** A key is stored in the transaction of the work that it guards, so there is never one without the other. */
@Injectable()
export class IdempotencyKeys {
  constructor(
    private readonly database: Database,
    pruner: Pruner,
  ) {
    pruner.add(`DELETE FROM http__idempotency_key WHERE created_at < now() - interval '24 hours'`);
  }

  async runOnce(claim: Claim, handle: () => Promise<EncodedAnswer>): Promise<EncodedAnswer> {
    const { fingerprint, status, headers, body } = await this.lock(claim);
    if (status === null) return this.keep(claim, await handle());
    if (!fingerprint.equals(claim.fingerprint)) {
      throw new ConflictError('This Idempotency-Key was already used for another request. Use a new key.');
    }
    if (headers === null) {
      throw new ConflictError(
        `The request with this Idempotency-Key was already carried out, with status ${status}. Its answer was secret, streamed or too large, and was not kept.`,
      );
    }
    return { status, headers: { ...headers, 'idempotent-replayed': 'true' }, body: body ?? undefined };
  }

  /** A duplicate waits here for the first request's transaction, then finds its answer or takes its place. */
  private async lock({ principalId, key, fingerprint }: Claim): Promise<KeyRow> {
    const [row] = await this.database.query<KeyRow>(
      `INSERT INTO http__idempotency_key (principal_id, key, fingerprint) VALUES ($1, $2, $3)
       ON CONFLICT (principal_id, key) DO UPDATE SET key = excluded.key
       RETURNING fingerprint, status, headers, body`,
      [principalId, key, fingerprint],
    );
    return row!;
  }

  private async keep({ principalId, key, answerIsSecret }: Claim, answer: EncodedAnswer): Promise<EncodedAnswer> {
    const { status, headers, body } = answer;
    const isWithheld = answerIsSecret || body instanceof Readable || (body?.length ?? 0) > MAX_KEPT_BYTES;
    await this.database.query(
      'UPDATE http__idempotency_key SET status = $3, headers = $4, body = $5 WHERE principal_id = $1 AND key = $2',
      [principalId, key, status, ...(isWithheld ? [null, null] : [headers, body])],
    );
    return answer;
  }
}
