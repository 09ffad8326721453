import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { isIgnored, MAX_PACKAGE_FILES } from '../package/package-files.js';

/** A text that changes whenever a file of the folder or zip does. It reads no content, so it can be taken often. */
export async function stampOf(location: string): Promise<string> {
  const files: string[] = [];
  const folders = [location];
  for (const folder of folders) {
    // A zip, or a folder that is being removed.
    const entries = await readdir(folder, { withFileTypes: true }).catch(() => void files.push(folder));
    for (const entry of entries ?? []) {
      if (!isIgnored(entry.name)) (entry.isDirectory() ? folders : files).push(path.join(folder, entry.name));
    }
    if (Math.max(files.length, folders.length) > MAX_PACKAGE_FILES) return 'too many files';
  }
  return (await Promise.all(files.sort().map(stampOfFile))).join('\n');
}

function stampOfFile(file: string): Promise<string> {
  return stat(file).then(
    ({ size, ctimeMs }) => `${file} ${size} ${ctimeMs}`,
    () => file,
  );
}
