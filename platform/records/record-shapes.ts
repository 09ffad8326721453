import { boolean, Field, instant, integer, Optional, uuid } from '../http/index.js';

/** The answer's side of the columns that every table of `Records` has. */
export class StoredRecord {
  @Field(uuid()) id!: string;
  @Field(integer(), 'Grows with each change.') version!: number;
  @Field(instant()) createdAt!: Date;
  @Field(instant()) updatedAt!: Date;
}

export class ArchivableRecord extends StoredRecord {
  @Field(boolean(), 'Lists leave archived records out, unless asked with archived=true or archived=all.')
  archived!: boolean;
}

/** The body of an action, and the base of a change. */
export class VersionCheck {
  @Optional(integer({ min: 1 }), 'The version that was read. If the record has changed since, the answer is 409.')
  version?: number;
}
