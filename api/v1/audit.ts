/** Who changed what, and when. */
export interface Audit {
  /** Records a change to a record, in the caller's transaction. */
  record(change: { entity: string; recordId: string; before?: object; after?: object }): Promise<void>;
}

/** This file's part of `PluginContext`. */
export interface AuditSeams {
  /** The audit trail. */
  readonly audit: Audit;
}
