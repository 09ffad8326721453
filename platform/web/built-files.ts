import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { acceptedEncodings } from '../http/routes/accepted-encodings.js';

const FOLDER = new URL('../../web/', import.meta.url);

/** One level and no leading dot, so that no name leaves the folder. */
const ASSET_PATH = /^\/assets\/[\w-][\w.-]{0,200}$/;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** The copies that the build makes, the smallest first. */
const COMPRESSED = [
  { encoding: 'br', suffix: '.br' },
  { encoding: 'gzip', suffix: '.gz' },
];

export interface Asset {
  readonly bytes: Buffer;
  readonly mediaType: string;
  readonly encoding?: string;
}

export async function readPage(): Promise<string | undefined> {
  return (await readIfThere('/index.html'))?.toString();
}

export async function readAsset(urlPath: string, acceptEncoding?: string): Promise<Asset | undefined> {
  const mediaType = MEDIA_TYPES[path.extname(urlPath)];
  if (!mediaType || !ASSET_PATH.test(urlPath)) return undefined;
  const accepted = acceptedEncodings(acceptEncoding);
  for (const { encoding, suffix } of COMPRESSED.filter(({ encoding }) => accepted.includes(encoding))) {
    const bytes = await readIfThere(urlPath + suffix);
    if (bytes) return { bytes, mediaType, encoding };
  }
  const bytes = await readIfThere(urlPath);
  return bytes && { bytes, mediaType };
}

async function readIfThere(urlPath: string): Promise<Buffer | undefined> {
  try {
    return await readFile(new URL(`.${urlPath}`, FOLDER));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
