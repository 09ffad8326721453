import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { compile, type CompileOptions, type Report } from '../jrxml/index.js';
import type { RenderJob } from './render-job.js';
import { filesOf } from './template-package.js';

const MAX_TEMPLATES = 100;
const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
// A zip's compiled template keeps its unpacked files, and text unpacks to about this many times its size.
const ZIP_WEIGHT = 10;

type Source = Pick<RenderJob, 'template' | 'name' | 'package' | 'limits'>;

type Functions = NonNullable<CompileOptions['functions']>;

export function compileOptionsOf({ name, package: files, limits }: Source, functions: Functions): CompileOptions {
  return { name, resources: files && filesOf(files), limits, functions };
}

/** Compiled templates by content. The least recently used go first. */
export class TemplateCache {
  private readonly reports = new LRUCache<string, Report>({ max: MAX_TEMPLATES, maxSize: MAX_SOURCE_BYTES });

  async compile(source: Source, functions: Functions): Promise<Report> {
    const { template, name, package: resources, limits } = source;
    const key = createHash('sha256')
      .update(JSON.stringify([name, resources?.digest, limits, Object.keys(functions)]))
      .update(template)
      .digest('hex');
    let report = this.reports.get(key);
    if (!report) {
      report = await compile(template, compileOptionsOf(source, functions));
      const isZip = template[0] === 0x50 && template[1] === 0x4b;
      this.reports.set(key, report, { size: template.length * (isZip ? ZIP_WEIGHT : 1) });
    }
    return report;
  }
}
