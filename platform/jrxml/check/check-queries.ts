import { FILE_QUERY_FORMATS } from '../data/file-sources.js';
import { findParameter, parametersOf } from '../data/sql/build-statement.js';
import { readClause } from '../data/sql/clauses.js';
import { clauseWords, splitQuery, SQL_LANGUAGES } from '../data/sql/query-text.js';
import type { Query } from '../design/dataset.js';
import type { Dataset, ReportDesign } from '../design/report.js';
import { FillError, TemplateError, type Faults } from '../faults.js';

const REFERENCE = /(?<!\$)\$(P!?|X)\{([^{}]*)\}/g;

export function checkQueries(design: ReportDesign, faults: Faults): void {
  for (const dataset of [design.mainDataset, ...design.subDatasets]) {
    const { query } = dataset;
    if (!query?.text || FILE_QUERY_FORMATS.has(query.language) || SQL_LANGUAGES.has(query.language)) continue;
    const input = dataset === design.mainDataset ? 'rows' : `datasets.${dataset.name}`;
    faults.warn('unsupported', `the ${query.language} query is not run; give its result as '${input}'`, query);
  }
  checkSqlOf(design, faults);
}

export function checkSqlOf({ mainDataset, subDatasets }: ReportDesign, faults: Faults): void {
  for (const dataset of [mainDataset, ...subDatasets]) {
    if (dataset.query && SQL_LANGUAGES.has(dataset.query.language)) checkSql(dataset.query, dataset, faults);
  }
}

function checkSql(query: Query, dataset: Dataset, faults: Faults): void {
  const declared = parametersOf(dataset);
  for (const [, sign, content = ''] of query.text.matchAll(REFERENCE)) {
    const reason = faultOf(() => {
      const names = sign === 'X' ? readClause(clauseWords(content)).parameters : [content];
      for (const name of names) findParameter(declared, name);
    });
    if (reason) faults.fail(new TemplateError(reason, query));
  }
  // Only a warning, since another database's quotes and comments differ, and its rows can still be given.
  const reason = faultOf(() => splitQuery(query.text));
  if (reason) faults.warn('data', reason, query);
}

function faultOf(step: () => unknown): string | undefined {
  try {
    step();
    return undefined;
  } catch (error) {
    if (error instanceof FillError) return error.reason;
    throw error;
  }
}
