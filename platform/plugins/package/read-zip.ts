import { openZip, ZipFault } from '../../jrxml/resources/zip-archive.js';
import { MANIFEST } from './manifest.js';
import { isIgnored, MAX_PACKAGE_BYTES, PackageBudget, type PackageFiles } from './package-files.js';

/** The ignored ones too, such as those of a `node_modules` that was zipped along. */
const MAX_ENTRIES = 200_000;

/** Unpacks into memory only, so no entry can be written anywhere, and a link is just a small file. */
export async function readZip(zip: Uint8Array): Promise<PackageFiles> {
  const budget = new PackageBudget();
  const files = new Map<string, Uint8Array>();
  try {
    for (const file of await openZip(zip, { entries: MAX_ENTRIES, bytes: MAX_PACKAGE_BYTES })) {
      const { path } = file;
      if (/^(\/|[a-z]:)/i.test(path) || path.split('/').includes('..'))
        throw new Error(`${path}: this entry of the zip leads out of the package.`);
      if (path.split('/').some(isIgnored)) continue;
      if (files.has(path)) throw new Error(`${path}: the zip holds this file twice.`);
      budget.admit(path, file.size);
      files.set(path, await file.bytes());
    }
  } catch (error) {
    throw error instanceof ZipFault ? new Error(`This is not a readable zip file: ${error.message}.`) : error;
  }
  return withoutTopFolder(files);
}

// Zipping the plug-in's folder, rather than its content, puts everything one level down.
function withoutTopFolder(files: PackageFiles): PackageFiles {
  const paths = [...files.keys()];
  const top = `${paths[0]?.split('/')[0]}/`;
  if (!files.has(top + MANIFEST) || !paths.every((path) => path.startsWith(top))) return files;
  return new Map([...files].map(([path, bytes]) => [path.slice(top.length), bytes]));
}
