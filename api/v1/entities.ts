/** A kind of record that a module, a plug-in or a user has declared. */
export interface EntityDescription {
  /** Such as `Partner`. */
  readonly name: string;
}

/** What entities there are. */
export interface EntityRegistry {
  /** Every entity. */
  list(): Promise<EntityDescription[]>;
}

/** This file's part of `PluginContext`. */
export interface EntitySeams {
  /** Entities and their custom fields. */
  readonly entityRegistry: EntityRegistry;
}
