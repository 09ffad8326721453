import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { isIgnored, PackageBudget, type PackageFiles } from './package-files.js';

export async function readFolder(folder: string): Promise<PackageFiles> {
  const root = await realpath(folder);
  const files = new Map<string, Uint8Array>();
  const budget = new PackageBudget();
  const folders = [''];

  for (const parent of folders) {
    for (const entry of await readdir(path.join(root, parent), { withFileTypes: true })) {
      if (isIgnored(entry.name)) continue;
      const name = path.posix.join(parent, entry.name);
      if (entry.isDirectory()) {
        folders.push(name);
        continue;
      }
      const file = await realpath(path.join(root, name));
      if (!file.startsWith(root + path.sep)) throw new Error(`${name}: this link leads out of the package.`);
      const status = await stat(file);
      if (!status.isFile()) throw new Error(`${name}: only files, folders and links to files can be in a package.`);
      budget.admit(name, status.size);
      files.set(name, await readFile(file));
    }
  }
  return files;
}
