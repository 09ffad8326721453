/** Another PostgreSQL server or database. */
export interface OutsideDatabase {
  readonly host: string;
  readonly port: number;
  readonly database: string;
  readonly user: string;
  readonly password?: string;
  /** As libpq's `sslmode`. `disable` if left out. */
  readonly ssl?: 'disable' | 'require' | 'verify-full';
}

/** Whose data the SQL of a report may see. It is always read-only, and has a time limit. */
export type DataAccess =
  /** The reporting views that the current call's permissions allow. */
  | { readonly kind: 'views' }
  /** A running plug-in's own tables, and its helper functions. */
  | { readonly kind: 'plugin'; readonly pluginId: string }
  | { readonly kind: 'outside'; readonly database: OutsideDatabase };
