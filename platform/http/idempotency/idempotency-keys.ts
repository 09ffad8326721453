import { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { currentCall, runInCall } from '../../context/call-context.js';
import { Database } from '../../persistence/database.js';
import { Pruner } from '../../pruning/pruner.js';
import { requirePermission } from '../../security/permission-check.js';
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
  /** Those that the handler checked itself. A replay does not reach the handler, so they are checked for it. */
  permissions: string[];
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
    const { fingerprint, status, headers, body, permissions } = await this.lock(claim);
    if (status === null) return this.runAndKeep(claim, handle);
    if (!fingerprint.equals(claim.fingerprint)) {
      throw new ConflictError(message('http.idempotency.other-request'));
    }
    for (const permission of permissions) requirePermission(permission);
    if (headers === null) {
      throw new ConflictError(message('http.idempotency.not-kept', { status }));
    }
    return { status, headers: { ...headers, 'idempotent-replayed': 'true' }, body: body ?? undefined };
  }

  /** A duplicate waits here for the first request's transaction, then finds its answer or takes its place. */
  private async lock({ principalId, key, fingerprint }: Claim): Promise<KeyRow> {
    const [row] = await this.database.query<KeyRow>(
      `INSERT INTO http__idempotency_key (principal_id, key, fingerprint) VALUES ($1, $2, $3)
       ON CONFLICT (principal_id, key) DO UPDATE SET key = excluded.key
       RETURNING fingerprint, status, headers, body, permissions`,
      [principalId, key, fingerprint],
    );
    return row!;
  }

  private async runAndKeep(
    { principalId, key, answerIsSecret }: Claim,
    handle: () => Promise<EncodedAnswer>,
  ): Promise<EncodedAnswer> {
    const usedPermissions = new Set<string>();
    const answer = await runInCall({ ...currentCall(), usedPermissions }, handle);
    const { status, headers, body } = answer;
    const isWithheld = answerIsSecret || body instanceof Readable || (body?.length ?? 0) > MAX_KEPT_BYTES;
    await this.database.query(
      `UPDATE http__idempotency_key SET status = $3, permissions = $4, headers = $5, body = $6
       WHERE principal_id = $1 AND key = $2`,
      [principalId, key, status, [...usedPermissions], ...(isWithheld ? [null, null] : [headers, body])],
    );
    return answer;
  }
}
