import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { readPdf } from '../../test/pdf-text.js';
import { compile } from './index.js';
import { report } from './read/fixtures/designs.js';

const BOX = 'x="0" y="0" width="300" height="20"';
const printing = (expression, attributes = '') =>
  report(`<parameter name="who"><defaultValueExpression>"world"</defaultValueExpression></parameter><field name="n" class="java.lang.Integer"/>
    <detail><band height="400"><element kind="textField" ${BOX} ${attributes}><expression>${expression}</expression></element></band></detail>`);
const textsOf = async (pdf) => (await readPdf(pdf)).map((page) => page.text);

it('keeps renders of one report apart, even at the same time', async () => {
  const greeting = await compile(printing('"Hello, " + $P{who}'));
  const pdfs = await Promise.all([greeting.render({ parameters: { who: 'Alice' } }), greeting.render()]);
  expect(await Promise.all(pdfs.map(textsOf))).toEqual([['Hello, Alice'], ['Hello, world']]);
});

it('streams async rows, and reports each page', async () => {
  async function* rows() {
    for (const n of [1, 2, 3]) yield { n };
  }
  const pages = [];
  const stream = (await compile(printing('$F{n}'))).stream({
    rows: rows(),
    onProgress: (progress) => pages.push(progress.pages),
  });
  expect(await textsOf(Buffer.concat(await stream.toArray()))).toEqual(['1', '2', '3']);
  expect(pages).toEqual([1, 2, 3]);
});

it('renders a zip with its subreport', async () => {
  const main = report(
    `<title height="20"><element kind="subreport" ${BOX}><dataSourceExpression>new JREmptyDataSource()</dataSourceExpression><expression>"parts/line.jasper"</expression></element></title>`,
  );
  const zip = zipSync({
    'quote/quote.jrxml': Buffer.from(main),
    'quote/parts/line.jrxml': Buffer.from(printing('"inner"')),
  });
  expect(await textsOf(await (await compile(zip)).render())).toEqual(['inner']);
});

it('uses a font that lies among the resources, and warns of a damaged one', async () => {
  const font = readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'));
  const compiled = await compile(printing('"a"', 'fontName="House"'), {
    resources: { 'fonts/House.ttf': font, 'bad.ttf': 'junk' },
  });
  const warnings = [];
  const pdf = await compiled.render({ onWarning: ({ place }) => warnings.push(place.file) });
  expect(Buffer.from(pdf).toString('latin1')).toContain('DejaVuSansCondensed');
  expect(warnings).toEqual(['bad.ttf']);
});

it.each([
  ['template', '$F{missing}', {}],
  ['input', '$F{n}', { rows: [{ n: 'x' }] }],
  ['input', '$F{n}', { format: 'gif' }],
  ['fill', '1 / $F{n}', { rows: [{ n: 0 }] }],
  ['limit', '$F{n}', { rows: [{}, {}, {}] }],
])('tells a fault of the kind %s from the others', async (kind, expression, options) => {
  const rendering = compile(printing(expression), { limits: { pages: 2 } }).then((compiled) =>
    compiled.render(options),
  );
  await expect(rendering).rejects.toMatchObject({ kind });
});

it('refuses a limit that does not exist', () =>
  expect(compile(printing('1'), { limits: { page: 1 } })).rejects.toThrow("unknown limit 'page'"));
