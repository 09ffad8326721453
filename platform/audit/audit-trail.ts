import { Injectable } from '@nestjs/common';
import { ForbiddenError, PayloadTooLargeError, type Audit, type RecordChange } from '../../api/v1/index.js';
import { currentCall } from '../context/call-context.js';
import { MetadataRegistry } from '../metadata/metadata-registry.js';
import { ENTITIES } from '../metadata/sections.js';
import { Database } from '../persistence/database.js';
import { secretPatternOf } from './secret-pattern.js';

const MAX_STATE_LENGTH = 2 * 1024 * 1024;

/** Records changes that no trigger sees. The core's declared tables need no call: see `AuditTriggers`. */
@Injectable()
export class AuditTrail {
  constructor(
    private readonly database: Database,
    private readonly registry: MetadataRegistry,
  ) {}

  forOwner(owner: string): Audit {
    return {
      record: async (change) => {
        if (this.registry.find(ENTITIES, change.entity)?.owner !== owner) {
          throw new ForbiddenError(
            `${owner} can record changes only to the entities in its own metadata, and '${change.entity}' is not one.`,
          );
        }
        await this.record(change);
      },
    };
  }

  /** For any entity, whoever owns it. */
  async record({ entity, recordId, before, after }: RecordChange): Promise<void> {
    if (!before && !after) throw new TypeError('An audit entry needs before, after or both.');
    const { principal, correlationId } = currentCall();
    const secretPattern = secretPatternOf(this.registry.find(ENTITIES, entity));
    const states = [before, after].map((state) => (state ? encodeState(state, new RegExp(secretPattern, 'i')) : null));
    await this.database.query('SELECT audit__append($1, $2, NULL, NULL, $3, $4, $5, $6, $7)', [
      entity,
      String(recordId),
      ...states,
      secretPattern,
      principal.label,
      correlationId,
    ]);
  }
}

/** The database hides a record's own secret fields, once it has seen whether they changed. Deeper ones go here. */
function encodeState(state: object, secret: RegExp): string {
  const fields: Record<string, unknown> = { ...state };
  const json = JSON.stringify(fields, function (this: unknown, key, value: unknown) {
    if (this !== fields && this !== fields.ext && secret.test(key)) return '[hidden]';
    if (value instanceof Uint8Array) return `[${value.length} bytes]`;
    return typeof value === 'bigint' ? String(value) : value;
  });
  if (json.length > MAX_STATE_LENGTH) throw new PayloadTooLargeError('An audited record may be at most 2 MiB as JSON.');
  return json;
}
