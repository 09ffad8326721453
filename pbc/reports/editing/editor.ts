import { Injectable } from '@nestjs/common';
import { ConflictError, ForbiddenError, message, NotFoundError, ValidationError } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import type { ReportDefinition } from '../definition/definition-shapes.js';
import { MANIFEST_FILE } from '../definition/manifest-file.js';
import { fileOf, kindOf, nameOf, type Contents, type Entry, type LibraryFiles } from '../library/entry.js';
import type { LibraryEntryDetails } from '../library/library-shapes.js';
import { Library, type Place } from '../library/library.js';
import { findMainTemplate } from '../library/main-template.js';
import { StoredEntries } from '../library/stored-entries.js';
import type { EntryMove, FileRemoval, Restoration, Revision, RolesChange, SavedEntry } from './editing-shapes.js';
import { Inspector } from './inspector.js';
import type { Upload } from './read-upload.js';
import { Versions } from './versions.js';

interface NextVersion extends Contents {
  /** That of the version before it if left out. */
  readonly originalDigest?: string | null;
}

/** Every change of a report is a new version, checked before it is stored. */
@Injectable()
export class Editor {
  constructor(
    private readonly inspector: Inspector,
    private readonly library: Library,
    private readonly stored: StoredEntries,
    private readonly versions: Versions,
  ) {}

  /** The upload's files replace all that the entry had. */
  async upload(upload: Upload): Promise<SavedEntry> {
    const place = await this.claim(upload.path);
    const { template, ...kept } = place.entry?.definition ?? {};
    const stored = template !== undefined && upload.files.has(template) ? { ...kept, template } : kept;
    const definition = amend(upload.manifest ?? stored, upload.definition);
    if (upload.roles) await this.stored.setRoles(upload.path, upload.roles);
    // A downloaded zip holds the shared files too. Those that come back unchanged go on following their owner.
    const shared = await this.library.sharedFilesOf({ definition, isUsersWork: true });
    const files = [...toFiles(upload.files)].filter(([name, { sha256 }]) => shared.get(name)?.sha256 !== sha256);
    return this.save(place, upload, { definition, files: new Map(files) });
  }

  async addFiles(upload: Upload): Promise<SavedEntry> {
    const entry = await this.lock(upload.path);
    if (upload.roles) await this.stored.setRoles(upload.path, upload.roles);
    const definition = amend(upload.manifest ?? entry.definition, upload.definition);
    return this.save(placeOf(entry), upload, { ...withFiles(entry, upload.files), definition });
  }

  async removeFile(removal: FileRemoval): Promise<SavedEntry> {
    const { name, path } = removal;
    const entry = await this.lock(path);
    const files = new Map(entry.files);
    if (!files.delete(name)) throw new NotFoundError(message('reports.file.missing', { name, path }));
    return this.save(placeOf(entry), removal, { definition: entry.definition, files });
  }

  async redefine(revision: Revision, definition: ReportDefinition): Promise<SavedEntry> {
    const entry = await this.lock(revision.path);
    return this.save(placeOf(entry), revision, { definition, files: entry.files });
  }

  /** As a new version, so that the history only grows. It also brings a deleted report back. */
  async restore(restoration: Restoration): Promise<SavedEntry> {
    const { definition, files, copy, original } = await this.versions.get(restoration);
    const originalDigest = copy ? copy.originalDigest : original?.digest;
    return this.save(await this.claim(restoration.path), restoration, { definition, files, originalDigest });
  }

  /** Drops the users' copy. The original, if there is one, is in use again. */
  async drop(path: string): Promise<void> {
    const { copy, original } = await this.lock(path);
    if (!copy) throw new ConflictError(message('reports.report.original', { path }));
    if (!original) await this.refuseIfShared(path);
    await this.stored.dropCopy(path);
  }

  async setRoles({ path, roles }: RolesChange): Promise<LibraryEntryDetails> {
    await this.lock(path);
    await this.stored.setRoles(path, roles);
    return this.describe(path);
  }

  async move({ path, to }: EntryMove): Promise<LibraryEntryDetails> {
    if ((await this.lock(path)).original) throw new ConflictError(message('reports.report.original', { path }));
    await this.refuseIfShared(path);
    const { entry } = await this.claim(to);
    if (entry ?? (await this.stored.findVersion(to, 1)))
      throw new ConflictError(message('reports.path.taken', { path: to }));
    await this.stored.move(path, to);
    return this.describe(to);
  }

  private async save(place: Place, { path, baseVersion, comment }: Revision, next: NextVersion): Promise<SavedEntry> {
    const { original, copy } = place.entry ?? {};
    const current = copy?.number ?? 0;
    if (baseVersion !== undefined && baseVersion !== current)
      throw new ConflictError(message('records.stale', { noun: path, current, read: baseVersion }));
    if (place.entry && kindOf(place.entry) !== kindOf(next))
      throw invalidFields([
        { field: 'kind', message: message('records.import.fixed', { stored: kindOf(place.entry) }) },
      ]);

    const { files, originalDigest = copy ? copy.originalDigest : (original?.digest ?? null) } = next;
    const definition = await this.withTemplate(path, next);
    const findings = await this.inspector.approve({ path, definition, files, access: place.access, isUsersWork: true });
    await this.stored.addVersion(path, { definition, files, originalDigest, comment }, original);
    return { ...(await this.describe(path)), findings };
  }

  private async withTemplate(path: string, contents: Contents): Promise<ReportDefinition> {
    const { definition, files } = contents;
    if (kindOf(contents) !== 'report' || definition.template !== undefined) return definition;
    return { ...definition, template: findMainTemplate(await this.stored.read(files), nameOf(path)) };
  }

  /** For a path that may hold nothing yet. */
  private async claim(path: string): Promise<Place> {
    await this.stored.lock(path);
    const place = await this.library.lookUp(path);
    if (!(await this.versions.isOpen(place))) throw new ForbiddenError(message('reports.path.taken', { path }));
    return place;
  }

  private async lock(path: string): Promise<Entry> {
    await this.stored.lock(path);
    return this.library.get(path);
  }

  private async refuseIfShared(path: string): Promise<void> {
    const count = (await this.stored.list()).filter(({ copy }) => copy?.definition.uses?.includes(path)).length;
    if (count > 0) throw new ConflictError(message('reports.resources.in-use', { path, count }));
  }

  /** Even if the change has just shut its author out. */
  private async describe(path: string): Promise<LibraryEntryDetails> {
    return this.versions.describe((await this.library.lookUp(path)).entry!);
  }
}

/** The entry as it would be with these files. */
export function withFiles(entry: Entry, files: ReadonlyMap<string, Uint8Array>): Entry {
  if (files.has(MANIFEST_FILE)) throw new ValidationError(message('reports.file.manifest', { name: MANIFEST_FILE }));
  return { ...entry, files: new Map([...entry.files, ...toFiles(files)]), isUsersWork: true };
}

const placeOf = (entry: Entry): Place => ({ entry, access: entry.access });

function toFiles(contents: ReadonlyMap<string, Uint8Array>): LibraryFiles {
  return new Map([...contents].map(([name, bytes]) => [name, fileOf(bytes)]));
}

function amend(definition: ReportDefinition, change: ReportDefinition = {}): ReportDefinition {
  return { ...definition, ...Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)) };
}
