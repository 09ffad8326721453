import { describe, expect, it } from 'vitest';
import { fill, fillTexts } from '../fixtures/filled-pages.js';
import { band, element, expression, placed, report, section, tag, text, variable } from '../fixtures/templates.js';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"><rect width="5" height="5"/></svg>';
const title = (...elements) => tag('title', {}, band({}, ...elements));
const image = (source, attributes = {}) => tag('image', attributes, placed({}), expression('imageExpression', source));
const field = (name) => tag('field', { name, class: 'java.lang.String' });
const printed = async (source, options) => (await fillTexts(report({}, title(text(source))), options))[0][0];

async function warningsOf(source) {
  const warnings = [];
  await fill(source, { onWarning: ({ message }) => warnings.push(message) });
  return warnings.join('\n');
}

describe('a subreport', () => {
  const master = (...call) =>
    report({}, title(element('subreport', {}, ...call, expression('subreportExpression', '"lines.jasper"'))));
  const lines = (...parts) => ({
    'lines.jrxml': report({ name: 'lines', whenNoDataType: 'AllSectionsNoDetail' }, ...parts),
  });
  const bands = [section('title', '"head"'), section('detail', '"row"')];
  const datasets = { lines: [{}] };

  it('does not run its query when its data source expression gives null', async () => {
    const resources = lines(expression('queryString', 'select 1'), ...bands);
    expect(await fillTexts(master(), { resources, datasets })).toEqual([['head', 'row']]);
    expect(await fillTexts(master(expression('dataSourceExpression', 'null')), { resources, datasets })).toEqual([
      ['head'],
    ]);
  });

  it('takes no rows by name if it has neither query nor fields', async () => {
    expect(await fillTexts(master(), { resources: lines(...bands), datasets })).toEqual([['head']]);
  });

  it('reads CSV text from an expression by column number', async () => {
    const source = 'new JRCsvDataSource(new ByteArrayInputStream("a,b\\nc,d".getBytes()))';
    const resources = lines(field('COLUMN_1'), section('detail', '$F{COLUMN_1}'));
    expect(await fillTexts(master(expression('dataSourceExpression', source)), { resources })).toEqual([['b', 'd']]);
  });
});

describe('an expression', () => {
  it('names a resource bundle of its own', async () => {
    const resources = { 'words.properties': 'a=Total\nb=Net', 'words_de.properties': 'a=Summe' };
    const german = 'ResourceBundle.getBundle("com.acme.words", Locale.GERMANY)';
    expect(await printed(`${german}.getString("a") + ${german}.getString("b")`, { resources })).toBe('SummeNet');
    await expect(printed('ResourceBundle.getBundle("other")', { resources })).rejects.toThrow(/find bundle .*other/);
  });

  it("sees only the template's own files as existing", async () => {
    const source = 'new File("C:/img/logo.svg").exists() + "/" + new File("package.json").exists()';
    expect(await printed(source, { resources: { 'logo.svg': SVG } })).toBe('true/false');
  });

  it('in Groovy reads a double in a decimal variable with all of its binary digits', async () => {
    const tenth = variable('v', { class: 'java.math.BigDecimal' }, '0.1d');
    const source = report({ language: 'groovy' }, tenth, section('detail', '$V{v}.scale()'));
    expect(await fillTexts(source)).toEqual([['55']]);
  });

  it('takes a fixed date range as its midnight, and starts a week on Monday', async () => {
    expect(await printed('"" + DATERANGE("2020-03-04").getEnd().getTime()')).toBe('1583280000000');
    expect(await printed('new SimpleDateFormat("EEE HH:mm").format(DATERANGE("WEEK-1").getStart())')).toBe('Mon 00:00');
  });
});

it('draws no text in a box without width', async () => {
  const [{ elements }] = await fill(report({}, title(text('"hidden"', { width: 0 }))));
  expect(elements).toMatchObject([{ block: { runs: [] } }]);
});

it('opens no new page for a summary band without height or elements', async () => {
  const withSummary = (height) =>
    report({ isSummaryNewPage: true }, section('detail', '"row"'), tag('summary', {}, band({ height })));
  expect(await fillTexts(withSummary(0))).toEqual([['row']]);
  expect(await fillTexts(withSummary(20))).toEqual([['row'], []]);
});

it('moves a row in horizontal order to the next page whole, even if it may split at once', async () => {
  const detail = tag('detail', {}, band({ height: 60, splitType: 'Immediate' }, text('"row"')));
  expect(await fillTexts(report({ printOrder: 'Horizontal' }, detail), { rows: [{}, {}] })).toEqual([['row'], ['row']]);
});

it.each([
  [false, [10, 14, 10]],
  [true, [10, 10, 10]],
])('styles a late field by its own row, unless style.evaluation.time.enabled (%s)', async (value, sizes) => {
  const property = tag('property', { name: 'net.sf.jasperreports.style.evaluation.time.enabled', value });
  const even = tag(
    'conditionalStyle',
    {},
    expression('conditionExpression', '$V{REPORT_COUNT} == 2'),
    tag('style', { fontSize: 14 }),
  );
  const detail = tag(
    'detail',
    {},
    band({}, text('$V{REPORT_COUNT}', { style: 'zebra' }, { evaluationTime: 'Report' })),
  );
  const [{ elements }] = await fill(report({}, property, tag('style', { name: 'zebra' }, even), detail), {
    rows: [{}, {}, {}],
  });
  expect(elements.map(({ style }) => style.fontSize)).toEqual(sizes);
});

describe('an image', () => {
  it('is blank, with a warning, when a class-path resource is missing', async () => {
    const source = report({}, title(image('getClass().getResourceAsStream("/img/logo.png")')));
    expect((await fill(source))[0].elements).toMatchObject([{ kind: 'image', picture: undefined }]);
    expect(await warningsOf(source)).toMatch(/logo.png' was not found/);
  });

  it('turns with its alignment', async () => {
    const source = report({}, title(image('"logo.svg"', { rotation: 'Left' })));
    expect((await fill(source, { resources: { 'logo.svg': SVG } }))[0].elements).toMatchObject([
      {
        picture: { width: 10, height: 30 },
        style: { horizontalImageAlignment: 'Left', verticalImageAlignment: 'Bottom' },
      },
    ]);
  });
});

describe('a misspelt attribute is warned of', () => {
  it('in a barcode', async () => {
    const code = tag('Code128', { modulWidth: 2 }, expression('codeExpression', '"1"'));
    expect(await warningsOf(report({}, title(element('componentElement', {}, code))))).toMatch(
      /'modulWidth' is unknown/,
    );
  });

  it('in a chart', async () => {
    const data = tag('pieDataset', {}, expression('keyExpression', '"a"'), expression('valueExpression', '1'));
    const chart = tag('pieChart', {}, element('chart', {}), data, tag('piePlot', { isCirclar: true }, '<plot/>'));
    expect(await warningsOf(report({}, title(chart)))).toMatch(/'isCirclar' is unknown/);
  });
});
