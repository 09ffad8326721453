import { createHash } from 'node:crypto';
import type { PluginPackage } from '../package/load-package.js';

/** In the order in which they outrank each other. */
export const ORIGINS = ['DIRECTORY', 'UPLOAD', 'BUNDLED'] as const;
export type Origin = (typeof ORIGINS)[number];

export interface Place {
  readonly origin: Origin;
  /** The name of a folder or zip. */
  readonly source: string;
}

/** A package that the server could run, and where it is from. */
export interface Offer extends PluginPackage, Place {
  /** Of its files, however they are packed. */
  readonly checksum: string;
}

/** A place whose package cannot be used. */
export interface Problem extends Place {
  /** The plug-in that it is known to be, or else its `source`. */
  readonly id: string;
  readonly error: string;
}

export const UPLOAD: Place = { origin: 'UPLOAD', source: 'upload' };

export function toOffer({ manifest, files }: PluginPackage, place: Place): Offer {
  const hash = createHash('sha256');
  for (const [path, bytes] of [...files].sort(([left], [right]) => (left < right ? -1 : 1))) {
    hash.update(`${path}\0${bytes.length}\0`).update(bytes);
  }
  return { manifest, files, ...place, checksum: hash.digest('hex') };
}

export function isSamePlace(left: Place, right: Place): boolean {
  return left.origin === right.origin && left.source === right.source;
}
