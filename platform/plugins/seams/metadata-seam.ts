import { Injectable } from '@nestjs/common';
import type { Registration } from '../../../api/v1/index.js';
import { OpenApiPaths } from '../../http/openapi/openapi-paths.js';
import { MetadataRegistry } from '../../metadata/metadata-registry.js';
import { CUSTOM_FIELDS, ENTITIES, PERMISSIONS } from '../../metadata/sections.js';
import { filesIn } from '../package/package-files.js';
import type { HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

/** Guards each endpoint that names no permission of its own. */
export function callPermissionOf(pluginId: string): string {
  return `plugins.${pluginId}.call`;
}

@Injectable()
export class MetadataSeam implements Seam {
  private readonly callPermissions = new WeakMap<SeamPlugin, Registration>();

  constructor(
    private readonly registry: MetadataRegistry,
    private readonly paths: OpenApiPaths,
  ) {}

  open(plugin: SeamPlugin): HostCalls {
    const { owner, manifest, isVisible } = plugin;
    const files = filesIn(plugin.files, 'metadata', /\.ya?ml$/i).map(([path, content]) => ({ path, content }));
    plugin.own(this.registry.register(owner, files, isVisible));
    this.warnOfUnknownEntities(plugin);

    const description = `Call the endpoints of ${manifest.id} that name no permission of their own`;
    const declaration = {
      section: PERMISSIONS,
      entry: { key: callPermissionOf(manifest.id), description },
      place: owner,
    };
    const callPermission = this.registry.declare({ owner, name: 'endpoints', isVisible }, [declaration]);
    plugin.own(callPermission);
    this.callPermissions.set(plugin, callPermission);
    return {};
  }

  /** Only now are its endpoints known. A permission that guards nothing would only clutter the role editor. */
  afterStart(plugin: SeamPlugin): void {
    const key = callPermissionOf(plugin.manifest.id);
    if (!this.paths.operations().some(({ permission }) => permission === key))
      this.callPermissions.get(plugin)?.close();
  }

  /** The entity's module may come later, but its name may as well be misspelt. */
  private warnOfUnknownEntities(plugin: SeamPlugin): void {
    for (const { owner, entity, key } of this.registry.list(CUSTOM_FIELDS)) {
      if (owner !== plugin.owner || this.registry.find(ENTITIES, entity)) continue;
      plugin.log.warn(
        `The custom field '${key}' has no effect until an entity named exactly '${entity}' is installed.`,
      );
    }
  }
}
