import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import type { Registration } from '../../../api/v1/index.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { PERMISSIONS } from '../../metadata/sections.js';
import { EndpointTable, type Endpoint } from '../endpoints/endpoint-table.js';
import type { HostCalls } from '../sandbox/host-call.js';
import { callPermissionOf } from './metadata-seam.js';
import type { Seam, SeamPlugin } from './seam.js';

const registration = z.object({
  method: z
    .string()
    .toUpperCase()
    .pipe(z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'])),
  path: z.string().max(500),
  // Strict, because a misspelt `permission` would leave the endpoint less guarded than its author meant.
  options: z
    .strictObject({ permission: z.string().min(1).max(200).optional(), summary: z.string().max(500).optional() })
    .nullish(),
});

@Injectable()
export class EndpointsSeam implements Seam {
  constructor(
    private readonly table: EndpointTable,
    private readonly metadata: MetadataRegistry,
  ) {}

  open(plugin: SeamPlugin): HostCalls {
    return {
      'endpoints.register': plugin.registrationCall(
        registration,
        ({ method, path, options }, handler) => {
          const { permission = callPermissionOf(plugin.manifest.id), summary } = options ?? {};
          return this.add({ plugin, method, path, permission, summary, handler });
        },
        ({ method, path }) => `${method} ${path}`,
      ),
    };
  }

  add(endpoint: Endpoint): Registration {
    const { plugin, method, path, permission } = endpoint;
    if (!this.metadata.find(PERMISSIONS, permission)) {
      plugin.log.warn(`${method} ${path} needs the permission '${permission}': declare it in metadata/*.yml.`);
    }
    return this.table.add(endpoint);
  }
}
