import { Injectable } from '@nestjs/common';
import { message, NotFoundError } from '../../../api/v1/index.js';
import { hasPermission, requirePermission } from '../../../platform/security/permission-check.js';
import { OutsideSources } from '../sources/outside-sources.js';
import { outsideSourceOf, pluginIdIn } from './data-source-names.js';
import {
  holdsOneOf,
  isGranted,
  kindOf,
  RUN_PERMISSION,
  type Access,
  type Contents,
  type Entry,
  type LibraryFile,
  type LibraryFiles,
  type Original,
} from './entry.js';
import { Originals } from './originals.js';
import { StoredEntries, type StoredEntry } from './stored-entries.js';

/** A path, with who may use it. It has no entry if nothing was ever there, or its report is deleted. */
export interface Place {
  readonly access: Access;
  readonly entry?: Entry;
}

/** Puts users' copies over the originals, and decides who may use each entry. */
@Injectable()
export class Library {
  constructor(
    private readonly originals: Originals,
    private readonly sources: OutsideSources,
    private readonly stored: StoredEntries,
  ) {}

  /** The entries that the caller may use, by path. */
  async list(): Promise<Entry[]> {
    const originals = new Map(this.originals.list().map((original) => [original.path, original]));
    const stored = new Map((await this.stored.list()).map((entry) => [entry.path, entry]));
    const sourceRoles = await this.sources.rolesByCode();
    return [...new Set([...originals.keys(), ...stored.keys()])]
      .sort()
      .flatMap((path) => placeOf(path, originals.get(path), stored.get(path)).entry ?? [])
      .filter((entry) => isOpenToCaller(entry, sourceRoles));
  }

  /** Whoever the caller is. */
  async lookUp(path: string): Promise<Place> {
    return placeOf(path, this.originals.find(path), await this.stored.find(path));
  }

  /** An entry that the caller may not use is answered like one that is not there. */
  async get(path: string): Promise<Entry> {
    const { entry } = await this.lookUp(path);
    if (!entry || !(await this.mayUse(entry))) throw noSuchReport(path);
    return entry;
  }

  async getRunnable(path: string): Promise<Entry> {
    requirePermission(RUN_PERMISSION);
    const entry = await this.get(path);
    if (kindOf(entry) !== 'report') throw noSuchReport(path);
    return entry;
  }

  async mayUse(entry: Entry): Promise<boolean> {
    return isOpenToCaller(entry, outsideSourceOf(entry.definition) ? await this.sources.rolesByCode() : new Map());
  }

  /** Whether a role decides who may run it. */
  async isRestricted({ access, definition }: Entry): Promise<boolean> {
    const sourceRoles = (await this.sources.rolesByCode()).get(definition.dataSource ?? '') ?? [];
    return access.roles.length + sourceRoles.length > 0;
  }

  /** The entry's own files over those of the resources that it uses. */
  async filesOf(entry: Entry): Promise<LibraryFiles> {
    return new Map([...(await this.sharedFilesOf(entry)), ...entry.files]);
  }

  async sharedFilesOf({ definition, isUsersWork }: Pick<Entry, 'definition' | 'isUsersWork'>): Promise<LibraryFiles> {
    // Such a report reads its plug-in's tables for anyone who may run it, so no user's file may be part of it.
    const takesOnlyOriginals = !isUsersWork && pluginIdIn(definition.dataSource) !== undefined;
    const files = new Map<string, LibraryFile>();
    for (const path of definition.uses ?? []) {
      const shared: Contents | undefined = takesOnlyOriginals
        ? this.originals.find(path)
        : (await this.lookUp(path)).entry;
      if (!shared || kindOf(shared) !== 'resources')
        throw new NotFoundError(message('reports.resources.missing', { path }));
      for (const [name, file] of shared.files) files.set(name, { ...file, sharedBy: path });
    }
    return files;
  }
}

export function noSuchReport(path: string): NotFoundError {
  return new NotFoundError(message('reports.report.missing', { path }));
}

/** The original's permission holds for every copy, and no version can change the roles. */
function placeOf(path: string, original: Original | undefined, stored: StoredEntry | undefined): Place {
  const inherited = original ?? stored?.originalAccess;
  const access = { roles: stored?.roles ?? inherited?.roles ?? [], permission: inherited?.permission };
  const copy = stored?.copy;
  const contents = copy ?? original;
  if (!contents) return { access };
  const { definition, files } = contents;
  return { access, entry: { path, definition, files, original, copy, access, isUsersWork: copy !== undefined } };
}

function isOpenToCaller({ access, definition }: Entry, sourceRoles: ReadonlyMap<string, readonly string[]>): boolean {
  const { permission, dataSource = '' } = definition;
  return (
    isGranted(access) && (!permission || hasPermission(permission)) && holdsOneOf(sourceRoles.get(dataSource) ?? [])
  );
}
