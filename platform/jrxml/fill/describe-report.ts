import type { ReportDesign } from '../design/index.js';
import { toText } from '../java/index.js';
import type { PrintReport, Properties } from '../print/page.js';
import type { DatasetCursor } from './dataset/dataset-cursor.js';
import { engineProperties } from './elements/appearance.js';

/** What exporters need to know of a report whose main dataset has just been opened. */
export function describeReport(design: ReportDesign, dataset: DatasetCursor): PrintReport {
  const { name, pageWidth, pageHeight, orientation } = design;
  const { locale, timeZone } = dataset.current.environment;
  const margins = {
    top: design.topMargin,
    left: design.leftMargin,
    bottom: design.bottomMargin,
    right: design.rightMargin,
  };
  return { name, pageWidth, pageHeight, margins, orientation, locale, timeZone, properties: propertiesOf(dataset) };
}

/** A report's properties. Exporters start before the first row, so their expressions see only the parameters. */
function propertiesOf({ plan, current }: DatasetCursor): Properties {
  const properties = new Map(plan.design.properties);
  for (const { name, expression } of plan.design.propertyExpressions) {
    const value = plan.scope.compile(expression)(current);
    if (value !== null) properties.set(name, toText(value, current.environment));
  }
  return engineProperties(properties) ?? {};
}
