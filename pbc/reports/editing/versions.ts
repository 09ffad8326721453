import { Injectable } from '@nestjs/common';
import { message, NotFoundError } from '../../../api/v1/index.js';
import type { Page, PageRequest } from '../../../platform/http/index.js';
import { MANIFEST_FILE, writeManifest } from '../definition/manifest-file.js';
import { describeInDetail } from '../library/describe-entries.js';
import { isGranted, type Entry, type LibraryFiles } from '../library/entry.js';
import type { LibraryEntryDetails, ReportVersion } from '../library/library-shapes.js';
import { Library, noSuchReport, type Place } from '../library/library.js';
import { StoredEntries } from '../library/stored-entries.js';
import type { ReportFileQuery, VersionQuery } from './editing-shapes.js';

/** Reads any version of an entry, for those who may use it. A deleted report keeps its versions and its roles. */
@Injectable()
export class Versions {
  constructor(
    private readonly library: Library,
    private readonly stored: StoredEntries,
  ) {}

  async isOpen({ access, entry }: Place): Promise<boolean> {
    return entry ? this.library.mayUse(entry) : isGranted(access);
  }

  async list(path: string, paging: PageRequest): Promise<Page<ReportVersion>> {
    const place = await this.library.lookUp(path);
    const versions = await this.stored.listVersions(path, paging);
    if (!(await this.isOpen(place)) || (!place.entry && versions.total === 0)) throw noSuchReport(path);
    return versions;
  }

  async get({ path, version }: VersionQuery): Promise<Entry> {
    if (version === undefined) return this.library.get(path);
    const place = await this.library.lookUp(path);
    if (!(await this.isOpen(place))) throw noSuchReport(path);
    const original = place.entry?.original;
    const copy = await this.stored.findVersion(path, version);
    const contents = version === 0 ? original : copy;
    if (!contents)
      throw place.entry ? new NotFoundError(message('reports.version.missing', { path, version })) : noSuchReport(path);
    const { definition, files } = contents;
    const entry = { path, definition, files, original, copy, access: place.access, isUsersWork: version !== 0 };
    if (!(await this.library.mayUse(entry))) throw noSuchReport(path);
    return entry;
  }

  async describe(entry: Entry): Promise<LibraryEntryDetails> {
    return describeInDetail(entry, await this.filesOf(entry));
  }

  async readFile(query: ReportFileQuery): Promise<Uint8Array> {
    const { name, path } = query;
    const file = (await this.filesOf(await this.get(query))).get(name);
    if (!file) throw new NotFoundError(message('reports.file.missing', { name, path }));
    return (await this.stored.read(new Map([[name, file]]))).get(name)!;
  }

  /** With the shared files in place, so that Jaspersoft Studio finds all that the templates name. */
  async pack(query: VersionQuery): Promise<Uint8Array> {
    const entry = await this.get(query);
    const files = await this.stored.read(await this.filesOf(entry));
    files.set(MANIFEST_FILE, writeManifest(entry.definition));
    const { zipSync } = await import('fflate');
    // Stored, not deflated: most of the bulk is images and fonts, and this runs on the server's own thread.
    return zipSync(Object.fromEntries(files), { level: 0 });
  }

  /** An entry whose shared resources have gone must stay open to the editor who is to mend it. */
  private filesOf(entry: Entry): Promise<LibraryFiles> {
    return this.library.filesOf(entry).catch((error: unknown) => {
      if (error instanceof NotFoundError) return entry.files;
      throw error;
    });
  }
}
