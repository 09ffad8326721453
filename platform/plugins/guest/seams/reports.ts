import type { Reports } from '../../../../api/v1/index.js';
import { callHost, registerCallback } from '../host.js';

export const reports: Reports = {
  renderPdf: (template, data, rows) => callHost('reports.renderPdf', { template, data, rows }),
  render: (template, input) => callHost('reports.render', { template, input }),

  registerDataSource(source) {
    if (typeof source?.provide !== 'function')
      throw new TypeError('reports.registerDataSource: give { key, permission, provide(parameters) {} }.');
    const { key, permission } = source;
    return registerCallback('reports.registerDataSource', { key, permission }, source.provide.bind(source));
  },

  registerFunction(definition) {
    if (typeof definition?.execute !== 'function')
      throw new TypeError('reports.registerFunction: give { name, execute(...values) {} }.');
    const { name, permission } = definition;
    return registerCallback('reports.registerFunction', { name, permission }, definition.execute.bind(definition));
  },
};
