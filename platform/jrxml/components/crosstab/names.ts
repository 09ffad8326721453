import type { Names } from '../../compile/expression-scope.js';
import type { Crosstab } from '../../design/index.js';

/** The parameters of the report that a crosstab's cells see without being given them. */
export const INHERITED_PARAMETERS = [
  { name: 'REPORT_PARAMETERS_MAP', className: 'java.util.Map' },
  { name: 'REPORT_LOCALE', className: 'java.util.Locale' },
  { name: 'REPORT_TIME_ZONE', className: 'java.util.TimeZone' },
  { name: 'REPORT_RESOURCE_BUNDLE', className: 'java.util.ResourceBundle' },
  { name: 'REPORT_CONTEXT', className: 'net.sf.jasperreports.engine.ReportContext' },
  { name: 'REPORT_FORMAT_FACTORY', className: 'net.sf.jasperreports.engine.util.FormatFactory' },
  { name: 'JASPER_REPORTS_CONTEXT', className: 'net.sf.jasperreports.engine.JasperReportsContext' },
];

/** What a variable shows. A measure is taken over the buckets of the cell down to the given depths. */
export type Meaning =
  | { readonly kind: 'count'; readonly axis: 'row' | 'column' }
  | { readonly kind: 'bucket'; readonly axis: 'row' | 'column'; readonly depth: number }
  | { readonly kind: 'measure'; readonly index: number; readonly rowDepth: number; readonly columnDepth: number };

export interface CrosstabVariable {
  readonly name: string;
  readonly className: string;
  readonly meaning: Meaning;
}

export function variablesOf({ rowGroups, columnGroups, measures }: Crosstab): CrosstabVariable[] {
  const ofAxis = (axis: 'row' | 'column', groups: typeof rowGroups | typeof columnGroups): CrosstabVariable[] => [
    { name: `${axis.toUpperCase()}_COUNT`, className: 'java.lang.Integer', meaning: { kind: 'count', axis } },
    ...groups.map(({ name, bucket: { className } }, depth) => ({
      name,
      className,
      meaning: { kind: 'bucket', axis, depth } as const,
    })),
  ];
  const totalled = (groups: readonly { name: string }[]) => [...groups.map(({ name }) => `_${name}`), ''];
  const ofMeasures = measures.flatMap(({ name, className }, index) =>
    totalled(rowGroups).flatMap((row, rowDepth) =>
      totalled(columnGroups).map((column, columnDepth) => ({
        name: row || column ? `${name}${row}${column}_ALL` : name,
        className,
        meaning: { kind: 'measure', index, rowDepth, columnDepth } as const,
      })),
    ),
  );
  return [...ofAxis('row', rowGroups), ...ofAxis('column', columnGroups), ...ofMeasures];
}

/** A crosstab's cells see none of the report's fields and variables. */
export function namesOf(design: Crosstab, variables: readonly CrosstabVariable[]): Names {
  return { parameter: [...INHERITED_PARAMETERS, ...design.parameters], field: [], variable: variables };
}
