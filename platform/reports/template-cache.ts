import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { compile, type Report } from '../jrxml/index.js';
import type { RenderJob } from './render-job.js';
import { filesOf } from './template-package.js';

const MAX_TEMPLATES = 100;
const MAX_SOURCE_BYTES = 16 * 1024 * 1024;
// A zip's compiled template keeps its unpacked files, and text unpacks to about this many times its size.
const ZIP_WEIGHT = 10;

type Source = Pick<RenderJob, 'template' | 'name' | 'package' | 'limits'>;

/** Compiled templates by content. The least recently used go first. */
export class TemplateCache {
  private readonly reports = new LRUCache<string, Report>({ max: MAX_TEMPLATES, maxSize: MAX_SOURCE_BYTES });

  async compile({ template, name, package: resources, limits }: Source): Promise<Report> {
    const key = createHash('sha256')
      .update(JSON.stringify([name, resources?.digest, limits]))
      .update(template)
      .digest('hex');
    let report = this.reports.get(key);
    if (!report) {
      report = await compile(template, { name, resources: resources && filesOf(resources), limits });
      const isZip = template[0] === 0x50 && template[1] === 0x4b;
      this.reports.set(key, report, { size: template.length * (isZip ? ZIP_WEIGHT : 1) });
    }
    return report;
  }
}
