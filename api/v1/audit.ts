/** One change to one record. Give `after` alone for a new record, and `before` alone for a deleted one. */
export interface RecordChange {
  /** An entity that the caller declares in its metadata, such as `Plate`. */
  readonly entity: string;
  /** The record's id. */
  readonly recordId: string | number;
  /** The record as it was. */
  readonly before?: object | null;
  /** The record as it is now. */
  readonly after?: object | null;
}

/** Who changed what, and when. */
export interface Audit {
  /**
   * Records the fields that differ, in the caller's transaction and name. The values of fields named like a password,
   * secret, token or key are hidden. If nothing differs, nothing is recorded.
   * @throws ForbiddenError if the entity is not the caller's own.
   */
  record(change: RecordChange): Promise<void>;
}

/** This file's part of `PluginContext`. */
export interface AuditSeams {
  /** The audit trail. */
  readonly audit: Audit;
}
