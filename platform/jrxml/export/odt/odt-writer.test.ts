import { expect, it } from 'vitest';
import { label, linkTo, onePage, packageOf, SHOWCASE, showcaseInput } from '../flow/fixtures/documents.js';
import { all, attributes } from '../sheet/fixtures/read-xlsx.js';

const odtOf = (source, input) => packageOf('odt', source, input);
const showcase = await odtOf(SHOWCASE, showcaseInput());

it('starts with its media type, stored as it is', () => {
  expect(Buffer.from(showcase.bytes).toString('latin1', 30, 77)).toBe(
    'mimetypeapplication/vnd.oasis.opendocument.text',
  );
});

it('stores each picture once, a drawing as SVG and PNG, and lists them', () => {
  const pictures = ['Pictures/image1.png', 'Pictures/image2.svg', 'Pictures/image2.png'];
  expect(Object.keys(showcase.parts).filter((path) => path.startsWith('Pictures'))).toEqual(pictures);
  expect(attributes(showcase.xml['META-INF/manifest.xml'], 'manifest:file-entry', 'manifest:full-path')).toEqual(
    expect.arrayContaining(pictures),
  );
});

it('defines every style that it uses', () => {
  const defined = [showcase.body, showcase.xml['styles.xml']].flatMap((part) =>
    attributes(part, 'style:style', 'style:name'),
  );
  const used = [...showcase.parts['content.xml'].matchAll(/style-name="(\w+)"/g)].map(([, name]) => name);
  expect(new Set(used)).toEqual(new Set(defined));
});

it('has a cell, or a covered one, in every column of every row', () => {
  const [table] = all(showcase.body, 'table:table');
  const counts = all(table, 'table:table-row').map(({ childNodes }) => childNodes.length);
  expect(new Set(counts)).toEqual(new Set([all(table, 'table:table-column').length]));
});

it('makes a bookmarked text a heading', () => {
  expect(showcase.wordsIn('text:h')).toEqual(['Delivery note']);
  expect(attributes(showcase.body, 'text:a', 'xlink:href')).toContain('#top%20of%20note');
});

it('points a relative link at a file beside the document', async () => {
  expect(attributes((await odtOf(onePage(linkTo('terms.pdf')))).body, 'text:a', 'xlink:href')).toEqual([
    '../terms.pdf',
  ]);
});

it('keeps markup in data as text', async () => {
  expect((await odtOf(onePage(label('</text:p>&')))).wordsIn('text:p')).toEqual(['</text:p>&']);
});

it('lets rows grow if asked to', async () => {
  const properties = { 'net.sf.jasperreports.export.odt.flexible.row.height': true };
  const { body } = await odtOf(onePage(label('a')), { properties });
  expect(attributes(body, 'style:table-row-properties', 'style:min-row-height')).toContain('20pt');
});
