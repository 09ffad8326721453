import { Injectable } from '@nestjs/common';
import { ConflictError, NotFoundError } from '../../api/v1/index.js';
import { AuditTrail } from '../audit/audit-trail.js';
import { invalidFields } from '../http/index.js';
import { fieldPath } from '../http/shapes/invalid-fields.js';
import { MetadataRegistry, USER, type Owned } from '../metadata/metadata-registry.js';
import type { Section } from '../metadata/sections.js';
import { UserMetadata } from '../metadata/user-metadata.js';

/** Something that users can define: a custom field, a custom entity, a form. */
export interface DefinitionKind<Entry extends object> {
  readonly section: Section<Entry>;
  /** Its name in the audit trail: one with a colon, which no entity can take. */
  readonly entity: string;
  /** The most that users can define. */
  readonly limit: number;
}

/**
 * Checks a request's body by the rules of the section's files.
 * @param path Where the entry stands in the body.
 */
export function readEntry<Entry extends object>({ schema }: Section<Entry>, given: object, path = ''): Entry {
  const result = schema.safeParse(given);
  if (result.success) return result.data;
  throw invalidFields(
    result.error.issues.map((issue) => ({
      field: issue.path.map((step) => (typeof step === 'number' ? step : String(step))).reduce(fieldPath, path),
      message: issue.message,
    })),
  );
}

/** Adds, replaces and removes users' definitions, with an audit entry for each. Call it within `UserMetadata.change`. */
@Injectable()
export class Definitions {
  constructor(
    private readonly registry: MetadataRegistry,
    private readonly userMetadata: UserMetadata,
    private readonly audit: AuditTrail,
  ) {}

  async add<Entry extends object>(kind: DefinitionKind<Entry>, entry: Entry): Promise<Owned<Entry>> {
    const { section, entity, limit } = kind;
    const recordId = section.identify(entry);
    const holder = this.registry.find(section, recordId)?.owner;
    if (holder) throw new ConflictError(`The ${section.noun} '${recordId}' is already declared by ${holder}.`);
    if (this.registry.list(section).filter(({ owner }) => owner === USER).length >= limit) {
      throw new ConflictError(`Users have defined ${limit} ${section.name}, which is the limit. Remove one first.`);
    }
    await this.userMetadata.store(section, entry);
    await this.audit.record({ entity, recordId, after: entry });
    return { ...entry, owner: USER };
  }

  async replace<Entry extends object>({ section, entity }: DefinitionKind<Entry>, entry: Entry): Promise<Owned<Entry>> {
    const recordId = section.identify(entry);
    const before = this.requireUsers(section, recordId);
    const after = { ...entry, owner: USER };
    await this.userMetadata.store(section, entry);
    await this.audit.record({ entity, recordId, before, after });
    return after;
  }

  async remove<Entry extends object>({ section, entity }: DefinitionKind<Entry>, recordId: string): Promise<void> {
    const before = this.requireUsers(section, recordId);
    await this.userMetadata.erase(section, recordId);
    await this.audit.record({ entity, recordId, before });
  }

  private requireUsers<Entry extends object>(section: Section<Entry>, identity: string): Owned<Entry> {
    const found = this.registry.find(section, identity);
    if (!found) throw new NotFoundError(`There is no ${section.noun} '${identity}'.`);
    if (found.owner === USER) return found;
    throw new ConflictError(`The ${section.noun} '${identity}' belongs to ${found.owner}, and changes only with it.`);
  }
}
