import { Injectable } from '@nestjs/common';
import type { HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

/** What it throws stops the plug-in from starting. */
export type PackageReader = (plugin: SeamPlugin) => void | Promise<void>;

/** Lets a business module, which the platform cannot import, read its part of each plug-in's package. */
@Injectable()
export class PackageReaders implements Seam {
  private readonly readers: PackageReader[] = [];

  add(reader: PackageReader): void {
    this.readers.push(reader);
  }

  open(): HostCalls {
    return {};
  }

  async afterStart(plugin: SeamPlugin): Promise<void> {
    for (const read of this.readers) await read(plugin);
  }
}
