/** A package's files by their path from its root, with `/` between the segments. */
export type PackageFiles = ReadonlyMap<string, Uint8Array>;

export const MAX_PACKAGE_BYTES = 128 * 1024 * 1024;
export const MAX_PACKAGE_FILES = 5000;

// What editors, archivers and package managers leave behind.
const IGNORED_NAME = /^(\.[^.].*|node_modules|__MACOSX|Thumbs\.db)$/;

export function isIgnored(name: string): boolean {
  return IGNORED_NAME.test(name);
}

/** Counts files before they are read, so that an oversized package is refused without being held in memory. */
export class PackageBudget {
  private files = 0;
  private bytes = 0;

  admit(path: string, size: number): void {
    this.files += 1;
    this.bytes += size;
    if (this.files > MAX_PACKAGE_FILES) throw new Error(`The package holds more than ${MAX_PACKAGE_FILES} files.`);
    if (this.bytes > MAX_PACKAGE_BYTES) {
      throw new Error(`${path}: with this file the package is larger than ${MAX_PACKAGE_BYTES / 2 ** 20} MB.`);
    }
  }
}

/** The files directly in `folder` whose names match, with numbers in numeric order: `2-b` before `10-a`. */
export function filesIn(files: PackageFiles, folder: string, name: RegExp): [path: string, bytes: Uint8Array][] {
  return [...files]
    .filter(([path]) => path.startsWith(`${folder}/`) && path.lastIndexOf('/') === folder.length && name.test(path))
    .sort(([left], [right]) => left.localeCompare(right, 'en', { numeric: true }));
}

/** UTF-8, or UTF-16 if a byte-order mark says so. The mark is dropped and every line ends in `\n`. */
export function decodeText(path: string, bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw notUtf8(path, new TextDecoder(encoding).decode(bytes), '\uFFFD');
  }
  if (text.includes('\0')) throw notUtf8(path, text, '\0');
  return text.replace(/\r\n?/g, '\n');
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

function notUtf8(path: string, text: string, sign: string): Error {
  return new Error(`${path}:${lineAt(text, text.indexOf(sign))}: this is not UTF-8 text. Save the file as UTF-8.`);
}
