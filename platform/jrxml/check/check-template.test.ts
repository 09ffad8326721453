import { expect, it } from 'vitest';
import { report } from '../read/fixtures/designs.js';
import { check } from './check-template.js';

const BOX = 'x="0" y="0" width="100" height="20"';
const element = (kind, expression, attributes = BOX) =>
  `<element kind="${kind}" ${attributes}><expression>${expression}</expression></element>`;
const listed = async (lines, resources = {}) =>
  (await check(report(lines.join('\n')), { name: 'a.jrxml', resources })).map(({ place, severity, reason }) => [
    `${place.file}:${place.line} ${severity}`,
    reason,
  ]);

it('lists every fault with its line, without stopping at the first', async () => {
  const findings = await listed([
    '<parameter name="dir"/><query language="hql">from Order</query><title height="20">',
    element('textField', '$F{gone}'),
    element('textField', 'com.acme.Words.of(1)'),
    element('textField', '"a".shout()'),
    element('textField', '"a"', `${BOX} fontName="Verdana"`),
    element('textField', '"a"', `${BOX} fontSize="30"`),
    element('textField', '"a"', `${BOX} style="gone" rotation="Sideways"`),
    element('image', '"logo.png"'),
    element('subreport', '$P{dir} + "lines.jasper"'),
    element('subreport', '"notes.jasper"'),
    '</title>',
  ]);
  expect(findings).toEqual(
    [
      ['a.jrxml:1 warning', "the hql query is not run; give its result as 'rows'"],
      ['a.jrxml:2 error', 'gone'],
      ['a.jrxml:3 error', 'com.acme.Words'],
      ['a.jrxml:4 error', 'shout'],
      ['a.jrxml:5 warning', "the font 'Verdana' is replaced by"],
      ['a.jrxml:6 warning', 'too small for one line'],
      ['a.jrxml:7 error', 'rotation="Sideways"'],
      ['a.jrxml:7 error', "there is no style 'gone'"],
      ['a.jrxml:8 error', "'logo.png' was not found"],
      ['a.jrxml:9 warning', "'lines.jasper' was not found"],
      ['a.jrxml:10 error', "'notes.jasper' was not found"],
    ].map(([where, reason]) => [where, expect.stringContaining(reason)]),
  );
});

it("places a subreport's fault in the subreport's file", async () => {
  const resources = { 'lines.jrxml': report(`\n<title height="20">${element('textField', '\n1 +')}</title>`) };
  const findings = await listed([`<title height="20">${element('subreport', '"lines.jasper"')}</title>`], resources);
  expect(findings.map(([where]) => where)).toEqual(['lines.jrxml:3 error']);
});

it('finds nothing in a sound template', async () => {
  expect(await listed([`<title height="20">${element('textField', '"a"')}</title>`])).toEqual([]);
});
