import { readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { readManifest, type Manifest } from './manifest.js';
import { isIgnored, MAX_PACKAGE_BYTES, type PackageFiles } from './package-files.js';
import { readFolder } from './read-folder.js';
import { readZip } from './read-zip.js';

/** A plug-in as read into memory: later changes on disk do not reach it. */
export interface PluginPackage {
  readonly manifest: Manifest;
  readonly files: PackageFiles;
}

/** The paths of the folders and zips in the plug-ins directory, by name. A missing directory holds none. */
export async function discoverPackages(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { withFileTypes: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw new Error(`Cannot read the plug-ins directory: ${error.message}`);
  });
  return entries
    .filter((entry) => !isIgnored(entry.name) && (!entry.isFile() || /\.zip$/i.test(entry.name)))
    .map((entry) => path.join(directory, entry.name))
    .sort();
}

export async function loadPackage(location: string): Promise<PluginPackage> {
  const files = await readFiles(location);
  return { manifest: readManifest(files), files };
}

export async function unpackPackage(zip: Uint8Array): Promise<PluginPackage> {
  const files = await readZip(zip);
  return { manifest: readManifest(files), files };
}

async function readFiles(location: string): Promise<PackageFiles> {
  const status = await stat(location);
  if (status.isDirectory()) return readFolder(location);
  if (!status.isFile()) throw new Error('A package must be a folder or a zip file.');
  if (status.size > MAX_PACKAGE_BYTES) throw new Error(`The zip is larger than ${MAX_PACKAGE_BYTES / 2 ** 20} MB.`);
  return readZip(await readFile(location));
}
