import { FILE_QUERY_FORMATS } from '../data/file-sources.js';
import type { Template } from '../template.js';

export function checkQueries({ design, faults }: Template): void {
  for (const dataset of [design.mainDataset, ...design.subDatasets]) {
    const { query } = dataset;
    if (!query?.text || FILE_QUERY_FORMATS.has(query.language)) continue;
    const input = dataset === design.mainDataset ? 'rows' : `datasets.${dataset.name}`;
    faults.warn('unsupported', `the ${query.language} query is not run; give its result as '${input}'`, query);
  }
}
