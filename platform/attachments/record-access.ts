import { Injectable } from '@nestjs/common';
import { isUUID } from 'class-validator';
import { message, NotFoundError } from '../../api/v1/index.js';
import { recordPermission } from '../entities/custom/record-permissions.js';
import { References } from '../entities/fields/references.js';
import { USER } from '../metadata/metadata-registry.js';
import { ENTITIES } from '../metadata/sections.js';
import { UserMetadata } from '../metadata/user-metadata.js';
import { Database } from '../persistence/database.js';
import { requirePermission } from '../security/permission-check.js';

export interface RecordAddress {
  readonly entity: string;
  readonly recordId: string;
}

/** Attachments have no permissions of their own: they follow those of their record's entity. */
@Injectable()
export class RecordAccess {
  constructor(
    private readonly database: Database,
    private readonly metadata: UserMetadata,
    private readonly references: References,
  ) {}

  /** The record's address in its one spelling, if the caller may do this to the record and it exists. */
  admit({ entity, recordId }: RecordAddress, action: 'read' | 'update'): Promise<RecordAddress> {
    return this.database.transaction(async () => {
      const found = await this.metadata.find(ENTITIES, entity);
      const permission = found?.owner === USER ? recordPermission(entity, action) : found?.access?.[action];
      if (!permission) throw new NotFoundError(message('attachments.not-taken', { entity }));
      requirePermission(permission);
      if (await this.references.findProblem(entity, recordId)) {
        throw new NotFoundError(message('attachments.no-record', { entity, id: recordId }));
      }
      return { entity, recordId: isUUID(recordId, 'loose') ? recordId.toLowerCase() : recordId };
    });
  }
}
