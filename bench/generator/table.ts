import { labelsLine, totalsLine, valuesLine, type LineMaker } from './bands.js';
import { declarations, randomRows } from './data.js';
import { cellsOf, placement } from './elements.js';
import { box, STYLE_NAMES } from './looks.js';
import { condition } from './values.js';
import { textOf, xml } from './xml.js';

const COMPONENTS = 'http://jasperreports.sourceforge.net/jasperreports/components';
const NAMESPACE = {
  'xmlns:jr': COMPONENTS,
  'xsi:schemaLocation': `${COMPONENTS} http://jasperreports.sourceforge.net/xsd/components.xsd`,
};

export const SOURCE_CLASS = 'net.sf.jasperreports.engine.data.JRBeanCollectionDataSource';

export const tableLine: LineMaker = (draft, area) => {
  const { dice } = draft;
  const name = `table${Object.keys(draft.parameters).length + 1}`;
  draft.parameters[name] = randomRows(dice, dice.pick(0, 2, 6, 25));
  draft.subDatasets.push(xml('subDataset', { name }, ...declarations(dice, [])));

  const rows = [
    { tag: 'jr:tableHeader', makeLine: labelsLine, percent: 20 },
    { tag: 'jr:tableFooter', makeLine: totalsLine('total'), percent: 35 },
    { tag: 'jr:columnHeader', makeLine: labelsLine, percent: 85 },
    { tag: 'jr:columnFooter', makeLine: labelsLine, percent: 15 },
    { tag: 'jr:detailCell', makeLine: valuesLine, percent: 100 },
  ]
    .filter(({ percent }) => dice.chance(percent))
    .map((row) => ({ ...row, height: dice.pick(20, 24, 30), style: dice.maybe(50, ...STYLE_NAMES) }));
  const columns = cellsOf(draft, area, 5).map(({ width }, index) =>
    xml(
      'jr:column',
      { width },
      index > 0 && textOf('printWhenExpression', condition(dice, 8)),
      ...rows.map(({ tag, makeLine, height, style }) =>
        xml(
          tag,
          { style, height, rowSpan: 1 },
          box(draft, 30),
          ...makeLine(draft, { x: 0, y: 0, width: width - 10, height: height - 4 }),
        ),
      ),
    ),
  );
  const run = xml('datasetRun', { subDataset: name }, textOf('dataSourceExpression', `$P{${name}}.cloneDataSource()`));
  const table = xml(
    'jr:table',
    { ...NAMESPACE, whenNoDataType: dice.maybe(30, 'AllSectionsNoDetail') },
    run,
    ...columns,
  );
  return [xml('componentElement', {}, placement(draft, area, { isPrintWhenDetailOverflows: undefined }), table)];
};
