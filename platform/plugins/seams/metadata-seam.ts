import { Injectable } from '@nestjs/common';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { filesIn } from '../package/package-files.js';
import type { HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

/** Guards each endpoint that names no permission of its own. */
export function callPermissionOf(pluginId: string): string {
  return `plugins.${pluginId}.call`;
}

@Injectable()
export class MetadataSeam implements Seam {
  constructor(private readonly registry: MetadataRegistry) {}

  open(plugin: SeamPlugin): HostCalls {
    const { id } = plugin.manifest;
    const files = filesIn(plugin.files, 'metadata', /\.ya?ml$/i).map(([path, content]) => ({ path, content }));
    const description = `Call the endpoints of ${id} that name no permission of their own`;
    plugin.own(this.registry.register(plugin.owner, files, [{ key: callPermissionOf(id), description }]));
    return {};
  }
}
