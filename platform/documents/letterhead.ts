import { Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../api/v1/index.js';
import { ReportDataSources } from '../reports/report-data-sources.js';
import { houseRows } from './house-rows.js';

/** Feeds the letterhead and the footer in users' own reports, whose data brings no rows for them. */
@Injectable()
export class Letterhead {
  constructor(company: CompanyFacade, sources: ReportDataSources) {
    for (const subreport of ['letterhead', 'footer'] as const) {
      sources.register({
        key: `company.${subreport}`,
        // Whoever runs a report is given the company's details as parameters anyway.
        permission: 'reports.report.run',
        provide: async (_parameters, { locale }) => {
          const datasets = houseRows(await company.profile(), { facts: [] }, locale);
          return { rows: datasets[subreport], datasets };
        },
      });
    }
  }
}
