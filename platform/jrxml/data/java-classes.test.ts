import { expect, it } from 'vitest';
import { readPdf } from '../../../test/pdf-text.js';
import { compile } from '../index.js';
import { report } from '../read/fixtures/designs.js';
import { fields, file } from './fixtures/rows.js';
import { makeWorkbook, rowsXml } from './table/sheets/fixtures/make-workbook.js';

const BOX = 'x="0" y="0" width="300" height="20"';
const DATA = 'net.sf.jasperreports.engine.data';

/** Prints the field `v` of a subreport that gets its rows from the expression. */
async function printed(declarations, dataSource, field, input, location = '"lines.jasper"') {
  const lines = report(
    `${fields(field)}<detail><band height="20"><element kind="textField" ${BOX}><expression>$F{v}</expression></element></band></detail>`,
  );
  const main = report(`${declarations}<detail><band height="20"><element kind="subreport" ${BOX}>
    <dataSourceExpression>${dataSource}</dataSourceExpression><expression>${location}</expression></element></band></detail>`);
  const pdf = await (await compile(main, { resources: { 'lines.jrxml': lines } })).render(input);
  return (await readPdf(pdf))[0].items.map((item) => item.text);
}

const LIST = '<field name="items" class="java.util.List"/>';
const ROWS = { rows: [{ items: [{ v: 'a', to: { city: 'Oslo' } }, { v: 'b' }] }] };
const JSON_SUB_SOURCE = `((${DATA}.JsonDataSource) $P{REPORT_DATA_SOURCE}).subDataSource("items")`;
const XML_SOURCE = `((${DATA}.JRXmlDataSource) $P{REPORT_DATA_SOURCE})`;
const XML_QUERY = '<query language="xPath">/r/o</query>';
const XML = file('a.xml', '<r><o><i>a</i><i>b</i></o><o><i>c</i></o></r>');

it.each([
  [
    'a JSONQL selection, from which its ancestors are in reach',
    '<query language="jsonql">orders</query>',
    `((${DATA}.JsonQLDataSource) $P{REPORT_DATA_SOURCE}).subDataSource("lines")`,
    'v=^^.id',
    file('a.json', '{"orders":[{"id":"a","lines":[{},{}]},{"id":"b","lines":[{}]}]}'),
    ['a', 'a', 'b'],
  ],
  [
    'the rows of a workbook',
    '<parameter name="book" class="java.io.InputStream"/>',
    `new ${DATA}.JRXlsxDataSource($P{book})`,
    'v',
    { parameters: { book: makeWorkbook({ Data: rowsXml(['u', 'v'], [1, 'a'], [2, 'b']) }) } },
    ['a', 'b'],
  ],
  [
    'beans by their description',
    LIST,
    `new ${DATA}.JRBeanCollectionDataSource($F{items})`,
    'v=to.city',
    ROWS,
    ['Oslo', 'null'],
  ],
  [
    'beans by their name',
    LIST,
    `new ${DATA}.JRBeanCollectionDataSource($F{items}, false)`,
    'v=to.city',
    ROWS,
    ['a', 'b'],
  ],
  [
    'plain values',
    LIST,
    'new JRBeanCollectionDataSource($F{items})',
    'v=_THIS',
    { rows: [{ items: ['x', 'y'] }] },
    ['x', 'y'],
  ],
  ['maps', LIST, 'new JRMapCollectionDataSource($F{items})', 'v=ignored', ROWS, ['a', 'b']],
  ['empty rows', '', 'new JREmptyDataSource(2)', 'v', {}, ['null', 'null']],
  [
    'a field that is a data source',
    `<field name="items" class="${DATA}.JRBeanCollectionDataSource"/>`,
    '$F{items}.cloneDataSource()',
    'v',
    ROWS,
    ['a', 'b'],
  ],
  [
    'part of a JSON row',
    '<query language="json">rows</query>',
    JSON_SUB_SOURCE,
    'v',
    file('a.json', JSON.stringify(ROWS)),
    ['a', 'b'],
  ],
  [
    'part of a row that replaced a json query',
    '<query language="json">rows</query>',
    JSON_SUB_SOURCE,
    'v',
    ROWS,
    ['a', 'b'],
  ],
  ['part of an XML row', XML_QUERY, `${XML_SOURCE}.subDataSource("/o/i")`, 'v=.', XML, ['a', 'b', 'c']],
  ['the whole XML document', XML_QUERY, `${XML_SOURCE}.dataSource("/r/o[2]/i")`, 'v=.', XML, ['c', 'c']],
])('gives a subreport %s', async (_, declarations, dataSource, field, input, texts) => {
  expect(await printed(declarations, dataSource, field, input)).toEqual(texts);
});

it.each([
  '(JasperReport) net.sf.jasperreports.engine.util.JRLoader.loadObject(new java.io.File("/opt/lines.jasper"))',
  '(net.sf.jasperreports.engine.JasperReport) net.sf.jasperreports.engine.util.JRLoader.loadObjectFromFile("lines.jasper")',
  'JasperCompileManager.compileReport("lines.jrxml")',
  '$P{lines}',
])('finds the subreport %s', async (location) => {
  const parameter = '<parameter name="lines" class="net.sf.jasperreports.engine.JasperReport"/>';
  const source = `new JsonDataSource(new java.io.ByteArrayInputStream("[{\\"v\\": 1}]".getBytes("UTF-8")))`;
  expect(await printed(parameter, source, 'v', { parameters: { lines: 'lines.jrxml' } }, location)).toEqual(['1']);
});
