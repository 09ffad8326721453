import { readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { expect, it } from 'vitest';
import { exported, exportProperties } from '../../fixtures/exported.js';
import { band, element, expression, FIELD_N, placed, report, rows, tag, text } from '../../fixtures/templates.js';

const pagesOf = (...elements) => report({}, FIELD_N, tag('detail', {}, band({ height: 100 }, ...elements)));

/** Gives a function that finds the document's elements of a name, each as its attributes and `content`. */
async function printOf(source, options = {}) {
  const { text: xml } = await exported(source, { format: 'xml', ...options });
  const onError = (_, message) => expect.unreachable(message);
  const document = new DOMParser({ onError }).parseFromString(xml, 'text/xml');
  return (name) =>
    [...document.getElementsByTagName(name)].map((node) => ({
      ...Object.fromEntries([...node.attributes].map((attribute) => [attribute.name, attribute.value])),
      content: node.textContent,
    }));
}

it('describes the report, and each text with its box, origin and value class', async () => {
  const source = pagesOf(text('$F{n}', { x: 5, key: 'amount', forecolor: '#ff0000' }, { pattern: '0.00' }));
  const all = await printOf(source, { ...rows(2), locale: 'de-DE', timeZone: 'Europe/Berlin' });
  expect(all('jasperPrint')).toMatchObject([
    { name: 'test', pageWidth: '200', pageHeight: '100', locale: 'de_DE', timezone: 'Europe/Berlin' },
  ]);
  expect(all('property')[2]).toMatchObject({ name: 'net.sf.jasperreports.export.xml.page.count', value: '2' });
  expect(all('origin')).toMatchObject([{ band: 'detail' }]);
  expect(all('text')[1]).toMatchObject({ valueClass: 'java.lang.Integer', pattern: '0.00' });
  expect(all('reportElement')[1]).toMatchObject({
    key: 'amount',
    x: '5',
    width: '100',
    forecolor: '#FF0000',
    origin: '0',
  });
  expect(all('textContent').map(({ content }) => content)).toEqual(['1,00', '2,00']);
});

it('keeps data as text, whatever it holds', async () => {
  const all = await printOf(pagesOf(text('"]]" + "><page/>&amp;\\u0001"', { width: 200 })));
  expect(all('textContent')[0].content).toBe(']]><page/>&amp;?');
  expect(all('page')).toHaveLength(1);
});

it('turns other markup into styled text', async () => {
  const html = expression('textFieldExpression', '"a <b>b &lt; c</b><br>x<sup>2</sup>"');
  const all = await printOf(
    pagesOf(tag('textField', {}, placed({ height: 50 }), tag('textElement', { markup: 'html' }), html)),
  );
  expect(all('text')[0].markup).toBe('styled');
  expect(all('textContent')[0].content).toBe('a <style isBold="true">b &lt; c</style>\nx<sup>2</sup>');
});

it('embeds an image as it is, inside its frame', async () => {
  const logo = readFileSync(new URL('../../images/fixtures/rgb.png', import.meta.url));
  const image = element('image', {}, expression('imageExpression', '"logo.png"'));
  const all = await printOf(pagesOf(element('frame', {}, image)), { resources: { 'logo.png': logo } });
  expect(all('imageSource')).toEqual([{ isEmbedded: 'true', content: logo.toString('base64') }]);
  expect(all('frame')[0].content.trim()).toBe(logo.toString('base64'));
});

it('puts a total that comes long after its page in its place', async () => {
  const all = await printOf(pagesOf(text('$V{PAGE_NUMBER}', { x: 7, y: 9 }, { evaluationTime: 'Report' })), rows(40));
  expect(all('textContent').map(({ content }) => content)).toEqual(Array(40).fill('40'));
  expect(all('reportElement')[0]).toMatchObject({ x: '7', y: '9' });
});

it('lists the reports of one file as parts', async () => {
  const all = await printOf(pagesOf(text('$F{n}')), { ...rows(2), append: [{ ...rows(1), bookmark: 'Copy' }] });
  expect(all('part').map(({ pageIndex, name }) => `${pageIndex} ${name}`)).toEqual(['0 test', '2 Copy']);
});

it("lists a book's parts by name, each with its own page size", async () => {
  const namespace = { 'xmlns:p': 'http://jasperreports.sourceforge.net/jasperreports/parts' };
  const chapter = tag('p:subreportPart', namespace, expression('subreportExpression', '"chapter.jrxml"'));
  const part = tag('part', {}, expression('partNameExpression', '"Chapter " + $F{n}'), chapter);
  const resources = { 'chapter.jrxml': report({ pageWidth: 300, whenNoDataType: 'BlankPage' }) };
  const all = await printOf(report({ sectionType: 'Part' }, FIELD_N, tag('detail', {}, part)), {
    resources,
    ...rows(2),
  });
  expect(all('part')).toMatchObject([
    { pageIndex: '0', name: 'Chapter 1', pageWidth: '300' },
    { pageIndex: '1', name: 'Chapter 2', pageWidth: '300' },
  ]);
});

it("carries a template's export properties, but not its passwords", async () => {
  const properties = exportProperties({ 'pdf.user.password': 'secret', 'xls.detect.cell.type': true });
  const { text: xml } = await exported(report({}, properties), { format: 'xml' });
  expect(xml).toContain('<property name="net.sf.jasperreports.export.xls.detect.cell.type" value="true"/>');
  expect(xml).not.toContain('secret');
});
