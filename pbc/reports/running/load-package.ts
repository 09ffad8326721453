import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { ValidationError } from '../../../api/v1/index.js';
import { RenderFailure } from '../../../platform/reports/render-failure.js';
import type { RenderRequest } from '../../../platform/reports/render-job.js';
import { ReportRenderer } from '../../../platform/reports/report-renderer.js';
import type { ParameterDescription } from '../../../platform/jrxml/index.js';
import { sharePackage, type TemplatePackage } from '../../../platform/reports/template-package.js';
import { digestOf, type LibraryFiles } from '../library/entry.js';
import { StoredEntries } from '../library/stored-entries.js';
import { refusingFailures } from './refusing-failures.js';

/** A report as the renderer takes it. */
export interface LoadedPackage {
  readonly source: Pick<RenderRequest, 'template' | 'name'> & { readonly package: TemplatePackage };
  readonly parameters: readonly ParameterDescription[];
}

const MAX_CACHED = 100;
const MAX_CACHED_BYTES = 256 * 1024 * 1024;

/** Keeps packages by their content, so that no server can hold a stale one. */
@Injectable()
export class PackageLoader {
  private readonly cache = new LRUCache<string, LoadedPackage>({
    max: MAX_CACHED,
    maxSize: MAX_CACHED_BYTES,
    sizeCalculation: ({ source }) => source.package.memory.byteLength + source.template.length + 1,
  });

  constructor(
    private readonly renderer: ReportRenderer,
    private readonly stored: StoredEntries,
  ) {}

  async load(files: LibraryFiles, name: string): Promise<LoadedPackage> {
    const key = digestOf(files, name);
    const cached = this.cache.get(key);
    if (cached) return cached;
    const contents = await this.stored.read(files);
    const source = { template: contents.get(name)!, name, package: sharePackage(contents) };
    const loaded = { source, parameters: await this.parametersOf(source) };
    this.cache.set(key, loaded);
    return loaded;
  }

  /** With their defaults as they are now. */
  async parametersOf(source: LoadedPackage['source'], timeZone?: string): Promise<readonly ParameterDescription[]> {
    const { report, findings } = await refusingFailures(this.renderer.inspect({ ...source, timeZone }));
    if (report) return report.parameters;
    throw new ValidationError(new RenderFailure('template', findings[0]?.message ?? '').message);
  }
}
