import { posix } from 'node:path';
import { FillError, InputError, type Place } from '../faults.js';
import { limitExceeded, type Limits } from '../limits.js';

export type ResourceContent = Uint8Array | string;
type Found = ResourceContent | undefined | null;

/** Files by their path, with `/` between folders. It is never asked for a path that is absolute or holds `..`. */
export abstract class ResourceStore {
  abstract read(path: string, limits: Limits): Found | Promise<Found>;
  /** Every path, if the store knows them. */
  abstract list(): readonly string[] | undefined;
}

export type ResourceSource =
  | ((name: string) => Found | Promise<Found>)
  | ReadonlyMap<string, ResourceContent>
  | Readonly<Record<string, ResourceContent>>
  | ResourceStore;

export interface Resource {
  /** The path at which it was found. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

const REMOTE = /^(https?|ftp):\/\//i;
/** A longer text is no name: it may be an image in base64, say. */
const MAX_NAME_LENGTH = 1024;
const MAX_FOLDERS_TRIED = 8;

function toStore(source: ResourceSource): ResourceStore {
  if (source instanceof ResourceStore) return source;
  if (typeof source === 'function') return { read: (path) => source(path), list: () => undefined };
  const files = new Map<string, ResourceContent>(source instanceof Map ? source : Object.entries(source));
  return { read: (path) => files.get(path), list: () => [...files.keys()] };
}

function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function pathOf(location: string): string {
  return location
    .trim()
    .replaceAll('\\', '/')
    .replace(/^.*:/, '')
    .replace(/\.jasper$/i, '.jrxml');
}

/** `C:\reports\img\logo.png` gives `reports/img/logo.png`, `img/logo.png` and `logo.png`, each beside the template first. */
function candidates(path: string, folder: string): string[] {
  const segments = path.split('/').filter((segment) => !['', '.', '..'].includes(segment));
  const endings = segments.map((_, index) => segments.slice(index).join('/')).slice(-MAX_FOLDERS_TRIED);
  const paths = [posix.join(folder, path), ...endings.flatMap((ending) => [posix.join(folder, ending), ending])];
  return [...new Set(paths)].filter((candidate) => !/^(\/|\.\.?(\/|$))/.test(candidate));
}

/** The files that a template may name: images, subreports, style templates, bundles, fonts and data. */
export class Resources {
  private readonly store: ResourceStore;
  private pathsByName: Map<string, string[]> | undefined;

  constructor(
    source: ResourceSource = {},
    readonly limits: Limits,
  ) {
    this.store = toStore(source);
  }

  list(): readonly string[] | undefined {
    return this.store.list();
  }

  /** Finds a location as a template on another machine wrote it. `place` is where it is named. */
  async find(location: string, place: Place = {}): Promise<Resource | undefined> {
    if (location.length > MAX_NAME_LENGTH || location.includes('\0')) return undefined;
    const path = pathOf(location);
    if (lastSegment(path) === '') return undefined;
    for (const candidate of candidates(path, posix.dirname(place.file ?? ''))) {
      const resource = await this.read(candidate, place);
      if (resource) return resource;
    }
    const [elsewhere, rival] = this.pathsNamed(lastSegment(path));
    return elsewhere === undefined || rival !== undefined ? undefined : this.read(elsewhere, place);
  }

  /** Answers at once, by the file's name alone. A store that cannot list its files may have any. */
  mayHave(location: string): boolean {
    if (location.length > MAX_NAME_LENGTH) return false;
    return this.list() === undefined || this.pathsNamed(lastSegment(pathOf(location))).length > 0;
  }

  async require(location: string, place: Place = {}): Promise<Resource> {
    const resource = await this.find(location, place);
    if (!resource) throw new FillError(missingResource(location), place);
    return resource;
  }

  private async read(name: string, place: Place): Promise<Resource | undefined> {
    const content = await this.store.read(name, this.limits);
    if (content == null) return undefined;
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    if (!(bytes instanceof Uint8Array)) throw new InputError(`the resource '${name}' is neither bytes nor a string`);
    if (bytes.length > this.limits.resourceBytes)
      throw limitExceeded(`'${name}' is too large`, 'resourceBytes', this.limits, place);
    return { name, bytes };
  }

  /** Templates from Windows are careless of letter case, and files get moved into a subfolder. */
  private pathsNamed(name: string): readonly string[] {
    const key = (path: string) => lastSegment(path).normalize().toLowerCase();
    if (!this.pathsByName) {
      this.pathsByName = new Map();
      for (const path of this.list() ?? [])
        this.pathsByName.set(key(path), [...(this.pathsByName.get(key(path)) ?? []), path].slice(-2));
    }
    return this.pathsByName.get(key(name)) ?? [];
  }
}

export function missingResource(location: string): string {
  const shown = location.length > 200 ? `${location.slice(0, 200)}...` : location;
  if (REMOTE.test(location))
    return `'${shown}' is not fetched: a template cannot reach the network; put the file beside the template`;
  const source = /\.jasper$/i.test(location)
    ? '; a compiled .jasper file is not read, so put its .jrxml source there'
    : '';
  return `the resource '${shown}' was not found beside the template${source}`;
}
