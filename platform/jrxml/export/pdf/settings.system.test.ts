import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { exported } from '../../fixtures/exported.js';
import { band, element, expression, report, section, tag } from '../../fixtures/templates.js';

/** Gives a function that runs mutool on the document, whose path stands for `PDF`. */
async function opened(source, options) {
  const folder = mkdtempSync(join(tmpdir(), 'vibe-erp-pdf-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'PDF.pdf'), (await exported(source, options)).bytes);
  return (line) => spawnSync('mutool', line.replace('PDF', 'PDF.pdf').split(' '), { cwd: folder });
}

it('gives MuPDF the text and attachments of an encrypted document only for its password', async () => {
  const pdf = { userPassword: 'größe密码', attachments: [{ name: 'a.txt', text: 'Inside' }] };
  const mutool = await opened(report({}, section('title', '"Salary"')), { pdf });
  expect(String(mutool('draw -p größe密码 -F txt -o - PDF').stdout).trim()).toBe('Salary');
  expect(String(mutool('show -p größe密码 -b PDF Root/AF/1/EF/F').stdout)).toBe('Inside');
  expect(String(mutool('draw -p other -F txt -o - PDF').stderr)).toContain('cannot authenticate password');
});

it('shows a CMYK photograph in its colour in PDF/A', async () => {
  const resources = { 'red.jpg': readFileSync(new URL('../../images/fixtures/cmyk.jpg', import.meta.url)) };
  const image = element('image', { width: 200, height: 100 }, expression('imageExpression', '"red.jpg"'));
  const source = report({}, tag('title', {}, band({ height: 100 }, image)));
  const mutool = await opened(source, { resources, pdf: { conformance: 'PDF/A-3b' } });
  const pixels = mutool('draw -F pnm -c rgb -o - PDF').stdout.subarray(-200 * 100 * 3);
  const at = (10 * 200 + 10) * 3;
  expect([...pixels.subarray(at, at + 3)].map((channel) => Math.round(channel / 255))).toEqual([1, 0, 0]);
});
