import { z } from 'zod';
import type { ArchiveReader } from './archive/archive-reader.js';
import { LAYOUT } from './archive/entry.js';

/** Raised when an older program could no longer restore the archive. Every earlier format stays readable. */
export const FORMAT = 1;

const HEADING = z.object({ product: z.literal('vibe-erp'), format: z.int(), version: z.string() });

const MANIFEST = HEADING.extend({
  takenAt: z.string(),
  postgres: z.string(),
  migrations: z.array(z.string()),
  /** The plug-ins that have a schema, whether or not their packages are still there. */
  pluginSchemas: z.array(z.object({ id: z.string(), schema: z.string().regex(/^plugin_[a-z0-9]+$/) })),
  /** Tells the key of the stored secrets from another. The key itself is in the archive only if it was a file. */
  secretsKeyDigest: z.string().optional(),
  files: z.int(),
});

export type Manifest = z.infer<typeof MANIFEST>;

export async function readManifest(archive: ArchiveReader): Promise<Manifest> {
  const content = parseJson((await archive.text(LAYOUT.manifest)) ?? '');
  const heading = HEADING.safeParse(content).data;
  if (heading && heading.format > FORMAT) throw newerBackup(heading.version, `its format ${heading.format}`);
  const manifest = MANIFEST.safeParse(content).data;
  if (!manifest) throw archive.damaged(`it does not start with a valid ${LAYOUT.manifest}`);
  return manifest;
}

export function newerBackup(version: string, unknown: string): Error {
  return new Error(
    `The backup, made by vibe-erp ${version}, is newer than this program, which does not know ${unknown}. Upgrade vibe-erp.`,
  );
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
