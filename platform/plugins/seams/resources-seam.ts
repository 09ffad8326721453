import path from 'node:path';
import { z } from 'zod';
import { NotFoundError } from '../../../api/v1/index.js';
import { queuedCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

export class ResourcesSeam implements Seam {
  open({ files }: SeamPlugin): HostCalls {
    return {
      'resources.read': queuedCall(z.object({ path: z.string().max(1024) }), ({ path: name }) => {
        const bytes = files.get(path.posix.normalize(name.replace(/^\/+/, '')));
        if (!bytes) throw new NotFoundError(`The plug-in's package has no file ${JSON.stringify(name)}.`);
        return bytes;
      }),
    };
  }
}
