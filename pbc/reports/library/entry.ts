import { createHash } from 'node:crypto';
import { currentCall, EVERY_PERMISSION } from '../../../platform/context/call-context.js';
import { hasPermission } from '../../../platform/security/permission-check.js';
import type { EntryKind, ReportDefinition } from '../definition/definition-shapes.js';
import { inLanguage } from '../definition/field-types.js';

export const RUN_PERMISSION = 'reports.report.run';
export const EDIT_PERMISSION = 'reports.library.edit';

/** A file. Without `bytes`, they are in the database. */
export interface LibraryFile {
  readonly sha256: string;
  readonly bytes?: Uint8Array;
  /** The path of the shared resources that it comes from. */
  readonly sharedBy?: string;
}

export type LibraryFiles = ReadonlyMap<string, LibraryFile>;

/** What a version holds. */
export interface Contents {
  readonly definition: ReportDefinition;
  readonly files: LibraryFiles;
}

export interface Access {
  /** A user needs one of them, if there are any. */
  readonly roles: readonly string[];
  readonly permission?: string;
}

/** What a module or a plug-in ships. */
export interface Original extends Contents, Access {
  readonly path: string;
  /** `core:<module>` or `plugin:<id>`. */
  readonly owner: string;
  readonly tablePermission?: string;
  readonly digest: string;
}

/** What users have saved. */
export interface Version extends Contents {
  readonly number: number;
  /** The digest of the original that it started from. */
  readonly originalDigest: string | null;
}

/** A place in the library. Its contents are the users' copy if there is one, and otherwise the original. */
export interface Entry extends Contents {
  readonly path: string;
  readonly original?: Original;
  readonly copy?: Version;
  /** Set unless the contents are the original's. */
  readonly isUsersWork: boolean;
  readonly access: Access;
}

export const sha256Of = (content: Uint8Array | string) => createHash('sha256').update(content).digest('hex');
export const fileOf = (bytes: Uint8Array): LibraryFile => ({ sha256: sha256Of(bytes), bytes });
export const kindOf = ({ definition }: Contents): EntryKind => definition.kind ?? 'report';
export const nameOf = (path: string) => path.slice(path.lastIndexOf('/') + 1);
export const folderOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf('/')));

export function titleOf({ definition, path }: Entry): string {
  return inLanguage(definition.title, currentCall().locale) ?? nameOf(path);
}

export function digestOf(files: LibraryFiles, ...details: unknown[]): string {
  return sha256Of(JSON.stringify([[...files].map(([name, { sha256 }]) => [name, sha256]).sort(), details]));
}

/** Whoever holds every permission could give themselves any role, so they need none. */
export function holdsOneOf(roles: readonly string[]): boolean {
  const { principal, permissions } = currentCall();
  return (
    roles.length === 0 || permissions.has(EVERY_PERMISSION) || roles.some((role) => principal.roles.includes(role))
  );
}

export function isGranted({ roles, permission }: Access): boolean {
  return holdsOneOf(roles) && (permission === undefined || hasPermission(permission));
}
