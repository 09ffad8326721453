import { unzipSync, type UnzipFileInfo } from 'fflate';
import { MANIFEST } from './manifest.js';
import { isIgnored, PackageBudget, type PackageFiles } from './package-files.js';

/** Unpacks into memory only, so no entry can be written anywhere, and a link is just a small file. */
export function readZip(zip: Uint8Array): PackageFiles {
  const budget = new PackageBudget();
  const seen = new Set<string>();

  const filter = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    const path = pathOf(name);
    if (path === '' || path.endsWith('/') || path.split('/').some(isIgnored)) return false;
    if (seen.has(path)) throw new Error(`${path}: the zip holds this file twice.`);
    seen.add(path);
    budget.admit(path, Math.max(size, originalSize));
    return true;
  };

  try {
    const entries = Object.entries(unzipSync(zip, { filter }));
    return withoutTopFolder(new Map(entries.map(([name, bytes]) => [pathOf(name), bytes])));
  } catch (error) {
    const isFromUnzip = error instanceof RangeError || (error instanceof Error && 'code' in error);
    throw isFromUnzip ? new Error(`This is not a readable zip file: ${error.message}.`) : error;
  }
}

function pathOf(entryName: string): string {
  const path = entryName.replaceAll('\\', '/').replace(/^(\.\/)+/, '');
  if (/^(\/|[a-z]:)/i.test(path) || path.split('/').includes('..')) {
    throw new Error(`${entryName}: this entry of the zip leads out of the package.`);
  }
  return path.normalize('NFC');
}

// Zipping the plug-in's folder, rather than its content, puts everything one level down.
function withoutTopFolder(files: PackageFiles): PackageFiles {
  const paths = [...files.keys()];
  const top = `${paths[0]?.split('/')[0]}/`;
  if (!files.has(top + MANIFEST) || !paths.every((path) => path.startsWith(top))) return files;
  return new Map([...files].map(([path, bytes]) => [path.slice(top.length), bytes]));
}
