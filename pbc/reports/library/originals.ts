import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Registration } from '../../../api/v1/index.js';
import { moduleRegistrant, OwnedRegistry, type Registrant } from '../../../platform/background/owned-registry.js';
import { InstalledModules } from '../../../platform/module/erp-module.js';
import { readFolder } from '../../../platform/plugins/package/read-folder.js';
import { PackageReaders } from '../../../platform/plugins/seams/package-readers.js';
import type { Original } from './entry.js';
import { findOriginals, REPORTS_FOLDER } from './find-originals.js';

/** What the modules and the running plug-ins ship. It is never stored, so an upgrade has nothing to migrate. */
@Injectable()
export class Originals implements OnModuleInit {
  private readonly registry = new OwnedRegistry<Original>('report');

  constructor(
    private readonly modules: InstalledModules,
    packageReaders: PackageReaders,
  ) {
    packageReaders.add((plugin) => {
      const registrant = { owner: plugin.owner, isVisible: plugin.isVisible, isStarted: true };
      for (const original of findOriginals(plugin.owner, plugin.files)) plugin.own(this.add(registrant, original));
    });
  }

  async onModuleInit(): Promise<void> {
    for (const { name, folder } of this.modules.all) {
      const location = fileURLToPath(new URL(REPORTS_FOLDER, folder));
      if (!existsSync(location)) continue;
      const files = [...(await readFolder(location))].map(
        ([file, bytes]) => [`${REPORTS_FOLDER}/${file}`, bytes] as const,
      );
      const registrant = moduleRegistrant(`core:${name}`);
      for (const original of findOriginals(registrant.owner, new Map(files))) this.add(registrant, original);
    }
  }

  find(path: string): Original | undefined {
    return this.registry.find(path);
  }

  list(): Original[] {
    return this.registry.list();
  }

  private add(registrant: Registrant, original: Original): Registration {
    return this.registry.add(registrant, original.path, original);
  }
}
