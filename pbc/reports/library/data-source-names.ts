import type { ReportDefinition } from '../definition/definition-shapes.js';

/** The name of the reporting views as a data source. */
export const VIEWS = 'views';
const PLUGIN_PREFIX = 'plugin:';

/** The id in an owner or a data source such as `plugin:printing-shop`. */
export function pluginIdIn(name: string | undefined): string | undefined {
  return name?.startsWith(PLUGIN_PREFIX) ? name.slice(PLUGIN_PREFIX.length) : undefined;
}

export function outsideSourceOf({ dataSource = VIEWS }: ReportDefinition): string | undefined {
  return dataSource === VIEWS || pluginIdIn(dataSource) !== undefined ? undefined : dataSource;
}
