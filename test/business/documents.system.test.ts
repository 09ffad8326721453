import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { preview } from './documents-files.js';

it('prints barcodes on a pick list that scan at 300 dpi, whatever the codes hold', async () => {
  const codes = [
    'A-100',
    '4006381333931',
    'SIXTEEN-LETTERS!',
    'a code that is too long for bars',
    '螺丝-M8',
    'Größe-3',
  ];
  const folder = mkdtempSync(join(tmpdir(), 'pick-list-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [pdf, png] = [join(folder, 'list.pdf'), join(folder, 'list.png')];
  const withCodes = (sample) => void (sample.rows = codes.map((barcode) => ({ ...sample.rows[0], barcode })));
  writeFileSync(pdf, await preview('warehousing/reports/pick-list', withCodes));

  execFileSync('mutool', ['draw', '-q', '-r', '300', '-c', 'gray', '-o', png, pdf], { stdio: 'pipe' });
  const scanned = execFileSync('zbarimg', ['-q', '--raw', png], { encoding: 'utf8', stdio: 'pipe' });
  expect(scanned.trim().split('\n').sort()).toEqual([...codes, 'PL-000001'].sort());
});
