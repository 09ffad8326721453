import type { Dataset, Variable } from '../design/index.js';

const ENGINE = 'net.sf.jasperreports.engine';

const PARAMETER_CLASSES = {
  REPORT_PARAMETERS_MAP: 'java.util.Map',
  REPORT_DATA_SOURCE: `${ENGINE}.JRDataSource`,
  REPORT_CONNECTION: 'java.sql.Connection',
  REPORT_MAX_COUNT: 'java.lang.Integer',
  REPORT_LOCALE: 'java.util.Locale',
  REPORT_TIME_ZONE: 'java.util.TimeZone',
  REPORT_RESOURCE_BUNDLE: 'java.util.ResourceBundle',
  REPORT_TEMPLATES: 'java.util.Collection',
  IS_IGNORE_PAGINATION: 'java.lang.Boolean',
  JASPER_REPORT: `${ENGINE}.JasperReport`,
  JASPER_REPORTS_CONTEXT: `${ENGINE}.JasperReportsContext`,
  REPORT_CONTEXT: `${ENGINE}.ReportContext`,
  REPORT_SCRIPTLET: `${ENGINE}.JRAbstractScriptlet`,
  REPORT_FORMAT_FACTORY: `${ENGINE}.util.FormatFactory`,
  REPORT_FILE_RESOLVER: `${ENGINE}.util.FileResolver`,
  REPORT_VIRTUALIZER: `${ENGINE}.JRVirtualizer`,
  REPORT_CLASS_LOADER: 'java.lang.ClassLoader',
  REPORT_URL_HANDLER_FACTORY: 'java.net.URLStreamHandlerFactory',
  SORT_FIELDS: 'java.util.List',
  FILTER: `${ENGINE}.DatasetFilter`,
};

const formatParameters = (prefix: string) => ({
  [`${prefix}_DATE_PATTERN`]: 'java.lang.String',
  [`${prefix}_NUMBER_PATTERN`]: 'java.lang.String',
  [`${prefix}_LOCALE`]: 'java.util.Locale',
  [`${prefix}_TIME_ZONE`]: 'java.util.TimeZone',
});

const JSON_PARAMETERS = { JSON_INPUT_STREAM: 'java.io.InputStream', ...formatParameters('JSON') };
const QUERY_PARAMETER_CLASSES = new Map<string | undefined, Record<string, string>>([
  ['xpath', { XML_DATA_DOCUMENT: 'org.w3c.dom.Document', ...formatParameters('XML') }],
  ['json', JSON_PARAMETERS],
  ['jsonql', JSON_PARAMETERS],
]);

export function builtInParameters(dataset: Dataset): { name: string; className: string }[] {
  const classes = { ...PARAMETER_CLASSES, ...QUERY_PARAMETER_CLASSES.get(dataset.query?.language) };
  return Object.entries(classes).map(([name, className]) => ({ name, className }));
}

/** The positions of the variables that the page flow sets itself. */
export const PAGE_NUMBER = 0;
export const COLUMN_NUMBER = 1;
export const MASTER_CURRENT_PAGE = 2;
export const MASTER_TOTAL_PAGES = 3;

export interface BuiltInVariable extends Variable {
  readonly startsAt: number | null;
}

export function builtInVariables({ file, line, tag, groups }: Dataset): BuiltInVariable[] {
  const integer = { file, line, tag, className: 'java.lang.Integer', incrementType: 'None' } as const;
  const counter = { ...integer, calculation: 'Count', startsAt: 0 } as const;
  const system = { ...integer, calculation: 'System' } as const;
  return [
    { ...system, name: 'PAGE_NUMBER', resetType: 'Report', startsAt: 1 },
    { ...system, name: 'COLUMN_NUMBER', resetType: 'Page', startsAt: 1 },
    { ...system, name: 'MASTER_CURRENT_PAGE', resetType: 'Master', startsAt: null },
    { ...system, name: 'MASTER_TOTAL_PAGES', resetType: 'Master', startsAt: null },
    { ...counter, name: 'REPORT_COUNT', resetType: 'Report' },
    { ...counter, name: 'PAGE_COUNT', resetType: 'Page' },
    { ...counter, name: 'COLUMN_COUNT', resetType: 'Column' },
    ...groups.map(({ name }) => ({ ...counter, name: `${name}_COUNT`, resetType: 'Group' as const, resetGroup: name })),
  ];
}
