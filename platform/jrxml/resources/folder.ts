import { readdirSync, type Dirent } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { limitExceeded, type Limits } from '../limits.js';
import { ResourceStore } from './resources.js';

// A template may lie in a home folder: the search for a moved file must stay quick there.
const MAX_LISTED_DEPTH = 2;
const MAX_LISTED_FOLDERS = 100;

const HIDDEN = /(^|\/)\.[^./]/;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(
      ({ name }) => !name.startsWith('.') && name !== 'node_modules',
    );
  } catch {
    return [];
  }
}

/** The files in a folder and below it. Nothing outside it is read, even through a symbolic link, and nothing hidden. */
export class FolderResources extends ResourceStore {
  private paths: string[] | undefined;

  constructor(private readonly folder: string) {
    super();
  }

  /** The real path of a file within the folder. */
  async locate(path: string): Promise<string | undefined> {
    if (HIDDEN.test(path)) return undefined;
    const [root, file] = await Promise.all(
      [this.folder, join(this.folder, path)].map((name) => realpath(name).catch(() => undefined)),
    );
    if (root === undefined || !file?.startsWith(root.endsWith(sep) ? root : root + sep)) return undefined;
    return (await stat(file)).isFile() ? file : undefined;
  }

  async read(path: string, limits: Limits): Promise<Uint8Array | undefined> {
    const file = await this.locate(path);
    if (file === undefined) return undefined;
    if ((await stat(file)).size > limits.resourceBytes)
      throw limitExceeded(`'${path}' is too large`, 'resourceBytes', limits);
    return readFile(file);
  }

  list(): readonly string[] {
    if (this.paths) return this.paths;
    this.paths = [];
    const folders = [{ prefix: '', depth: 0 }];
    for (const { prefix, depth } of folders) {
      for (const entry of entriesOf(join(this.folder, prefix))) {
        if (!entry.isDirectory()) this.paths.push(prefix + entry.name);
        else if (depth < MAX_LISTED_DEPTH && folders.length < MAX_LISTED_FOLDERS)
          folders.push({ prefix: `${prefix}${entry.name}/`, depth: depth + 1 });
      }
    }
    return this.paths;
  }
}
