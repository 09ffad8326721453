import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { FileStore } from '../../files/file-store.js';
import { scopeFiles } from '../../files/scope-files.js';
import { databaseCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const byKey = z.object({ key: z.string() });
const upload = byKey.extend({
  contentType: z.string(),
  bytes: z.union([z.instanceof(Uint8Array), z.string()], 'must be a Uint8Array or a string'),
});
const listing = z.object({
  prefix: z.string().optional(),
  options: z.object({ after: z.string().optional(), limit: z.int().min(1).max(10_000).optional() }).optional(),
});

@Injectable()
export class FilesSeam implements Seam {
  constructor(private readonly store: FileStore) {}

  open({ manifest }: SeamPlugin): HostCalls {
    const files = scopeFiles(this.store, `plugin-${manifest.id}/`);
    return {
      'files.put': databaseCall(upload, ({ key, contentType, bytes }) => files.put(key, contentType, bytes)),
      'files.get': databaseCall(byKey, ({ key }) => files.get(key)),
      'files.list': databaseCall(listing, ({ prefix, options }) => files.list(prefix, options)),
      'files.delete': databaseCall(byKey, ({ key }) => files.delete(key)),
    };
  }
}
