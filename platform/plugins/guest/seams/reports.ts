import type { Reports } from '../../../../api/v1/index.js';
import { callHost } from '../host.js';

export const reports: Reports = {
  renderPdf: (template, data, rows) => callHost('reports.renderPdf', { template, data, rows }),
  render: (template, input) => callHost('reports.render', { template, input }),
};
