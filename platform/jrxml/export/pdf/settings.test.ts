import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { openPdf, readPdf } from '../../../../test/pdf-text.js';
import { exported, exportProperties } from '../../fixtures/exported.js';
import { band, element, expression, FIELD_N, placed, report, rows, tag, text } from '../../fixtures/templates.js';

const pagesOf = (properties, ...elements) =>
  report({}, exportProperties(properties), FIELD_N, tag('detail', {}, band({ height: 100 }, ...elements)));
const SECRET = pagesOf({}, text('"Salary"'));

const unlock = (bytes, password) => getDocumentProxy(new Uint8Array(bytes), { password, verbosity: 0 });
const firstText = async (document) => (await (await document.getPage(1)).getTextContent()).items[0].str;

async function permissionsOf(document) {
  const { PermissionFlag } = await getResolvedPDFJS();
  const granted = [...(await document.getPermissions())];
  return Object.keys(PermissionFlag).filter((name) => granted.includes(PermissionFlag[name]));
}

describe('an encrypted PDF', () => {
  it('opens with either password in any script, and with no other', async () => {
    const { bytes } = await exported(SECRET, {
      pdf: { userPassword: 'größe密码', ownerPassword: 'Владелец', attachments: [{ name: 'pay.txt', text: '9' }] },
      metadata: { title: 'Payroll' },
    });
    expect(bytes.toString('latin1')).not.toMatch(/Payroll|Salary|pay\.txt/);
    expect(await firstText(await unlock(bytes, 'größe密码'))).toBe('Salary');
    expect((await (await unlock(bytes, 'Владелец')).getMetadata()).info.Title).toBe('Payroll');
    await expect(unlock(bytes, 'grosse')).rejects.toThrow('Incorrect Password');
    await expect(unlock(bytes)).rejects.toThrow('No password given');
  });

  it.each([
    ["a caller's list", {}, { pdf: { permissions: ['PRINTING', 'COPY'] } }, 'PRINT COPY PRINT_HIGH_QUALITY'],
    ['nothing, for a template that lists nothing', { 'pdf.encrypted': true }, {}, ''],
    [
      'what a template allows and does not deny',
      { 'pdf.encrypted': true, 'pdf.permissions.allowed': 'COPY|FILL_IN', 'pdf.permissions.denied': 'COPY' },
      {},
      'FILL_INTERACTIVE_FORMS',
    ],
    [
      "all that is not denied, with only a caller's password",
      { 'pdf.permissions.denied': 'MODIFY_CONTENTS|MODIFY_ANNOTATIONS|FILL_IN|SCREENREADERS|PRINTING' },
      { properties: { 'pdf.owner.password': 'x' } },
      'COPY ASSEMBLE',
    ],
  ])('allows %s', async (_, properties, options, expected) => {
    const { bytes } = await exported(pagesOf(properties, text('"x"')), options);
    expect((await permissionsOf(await unlock(bytes))).join(' ')).toBe(expected);
  });

  it('is not made by a password that the template leaves switched off, which is warned of', async () => {
    const { bytes, warnings } = await exported(pagesOf({ 'pdf.user.password': 'x' }, text('"open"')));
    expect((await readPdf(bytes))[0].text).toBe('open');
    expect(warnings).toEqual([expect.stringContaining('pdf.encrypted is not true')]);
  });
});

describe('PDF/A', () => {
  const archive = (source, options = {}) =>
    exported(source, { ...options, pdf: { conformance: 'PDF/A-3b', ...options.pdf } });

  it('declares itself in XMP that agrees with the information dictionary', async () => {
    const { bytes } = await archive(SECRET, { metadata: { title: 'A <&> ü', author: 'Acme', subject: 'S\u0001' } });
    const { info, metadata } = await (await openPdf(bytes)).getMetadata();
    expect(['pdfaid:part', 'pdfaid:conformance'].map((name) => metadata.get(name))).toEqual(['3', 'B']);
    expect([metadata.get('dc:title'), info.Title]).toEqual(['A <&> ü', 'A <&> ü']);
    expect([metadata.get('dc:creator'), metadata.get('pdf:producer')]).toEqual([[info.Author], info.Producer]);
    expect(`D:${metadata.get('xmp:createdate').replace(/[-:T]/g, '')}`).toBe(info.CreationDate);
  });

  it('has an RGB output profile, and no device CMYK even for a CMYK photograph', async () => {
    const resources = { 'a.jpg': readFileSync(new URL('../../images/fixtures/cmyk.jpg', import.meta.url)) };
    const source = pagesOf({}, element('image', {}, expression('imageExpression', '"a.jpg"')));
    const file = (await archive(source, { resources })).bytes.toString('latin1');
    const [, id] = /\/S \/GTS_PDFA1[^>]*\/DestOutputProfile (\d+) 0 R/.exec(file);
    const [, stream] = new RegExp(`\n${id} 0 obj[^]*?stream\n([^]*?)\nendstream`).exec(file);
    expect(inflateSync(Buffer.from(stream, 'latin1')).toString('latin1', 12, 20)).toBe('mntrRGB ');
    expect(file).toContain('/ColorSpace [/DeviceN [/Cyan /Magenta /Yellow /Black] /DeviceRGB');
    expect(file).not.toContain('DeviceCMYK');
  });

  it('associates each attachment, with its type, relationship and date', async () => {
    const attachments = [
      { resource: 'data/invoice.xml', relationship: 'Alternative', modified: '2026-03-09T10:00:00+01:00' },
      { name: 'größe.bin', base64: 'AAH/' },
      { name: 'empty.txt', bytes: new Uint8Array() },
    ];
    const { bytes } = await archive(SECRET, { resources: { 'data/invoice.xml': '<a/>' }, pdf: { attachments } });
    const document = await openPdf(bytes);
    const names = Object.values(await document.getAttachments()).map(({ filename }) => filename);
    expect(names).toEqual(['empty.txt', 'invoice.xml', 'größe.bin']);
    const file = bytes.toString('latin1');
    expect(file).toContain('/Subtype /text#2Fxml\n/Params <<\n/Size 4\n/ModDate (D:20260309090000Z)');
    expect(file.match(/(?<=\/AFRelationship \/)\w+/g)).toEqual(['Alternative', 'Unspecified', 'Unspecified']);
    expect(file).toMatch(/\/AF \[(\d+ 0 R ?){3}\]/);
  });

  it('stands in for PDF/A-1 with part 2, and says so', async () => {
    const { text: file, warnings } = await exported(pagesOf({ 'pdfa.conformance': 'pdfa1b' }));
    expect(file).toContain('<pdfaid:part>2</pdfaid:part>');
    expect(warnings).toEqual(['the conformance pdfa1b is not supported, so the document is PDF/A-2b']);
  });

  it('refuses what the standard forbids', async () => {
    await expect(archive(SECRET, { pdf: { userPassword: 'x' } })).rejects.toThrow('PDF/A forbids encryption');
    const pdf = { conformance: 'PDF/A-2b', attachments: [{ name: 'a', text: '' }] };
    await expect(archive(SECRET, { pdf })).rejects.toThrow('ask for PDF/A-3b');
    await expect(archive(report({ pageHeight: 20_000 }))).rejects.toThrow('this one is 200 x 20000');
    const nested = `${'<g transform="translate(1)">'.repeat(30)}<rect width="9" height="9"/>${'</g>'.repeat(30)}`;
    const resources = { 'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50">${nested}</svg>` };
    const drawn = pagesOf({}, element('image', {}, expression('imageExpression', '"a.svg"')));
    await expect(archive(drawn, { resources })).rejects.toThrow('nested more than 28 deep');
  });
});

describe("a template's properties", () => {
  it('move odd and even pages by their place in the file', async () => {
    const source = pagesOf({ 'pdf.odd.page.offset.x': 30, 'pdf.even.page.offset.x': -5 }, text('$F{n}', { x: 10 }));
    const pages = await readPdf((await exported(source, { ...rows(4), pages: '2-' })).bytes);
    expect(pages.map(({ items }) => items[0].x)).toEqual([40, 5, 40]);
  });

  it("set the language and the reader's preferences", async () => {
    const properties = { 'pdf.tag.language': 'de-DE', 'pdf.display.metadata.title': true, 'pdf.print.scaling': 'none' };
    const { text: file } = await exported(pagesOf(properties));
    expect(file).toContain('/Lang (de-DE)');
    expect(file).toContain('/DisplayDocTitle true\n/PrintScaling /None');
  });

  it('leave out elements by key, and links, and grow the page around its content', async () => {
    const link = tag(
      'textField',
      { hyperlinkType: 'Reference' },
      placed({ x: 150 }),
      expression('textFieldExpression', '"kept"'),
      expression('hyperlinkReferenceExpression', '"https://example.com"'),
    );
    const properties = {
      'pdf.exclude.key.1': 'screen',
      'pdf.ignore.hyperlink': true,
      'pdf.size.page.to.content': true,
    };
    const { bytes, text: file } = await exported(pagesOf(properties, text('"gone"', { key: 'screen' }), link));
    expect(await readPdf(bytes)).toMatchObject([{ text: 'kept', width: 250 }]);
    expect(file).not.toContain('example.com');
  });

  it('never write a script, and are warned of when they are not honoured', async () => {
    const field = tag(
      'staticText',
      {},
      tag('reportElement', { x: 0, y: 0, width: 50, height: 20 }, exportProperties({ 'pdf.field.type': 'Text' })),
    );
    const { text: file, warnings } = await exported(pagesOf({ 'pdf.javascript': 'this.print()' }, field));
    expect(file).not.toMatch(/JavaScript|this\.print/);
    expect(warnings).toEqual([
      'the property net.sf.jasperreports.export.pdf.javascript is ignored',
      'the property net.sf.jasperreports.export.pdf.field.type is ignored',
    ]);
  });
});
