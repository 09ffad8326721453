import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { compile } from '../../index.js';
import { barcodeReport, decode, LINEAR_SAMPLES, OTHER_MATRIX_SAMPLES, QR_SAMPLES } from './fixtures/samples.js';

const folder = mkdtempSync(join(tmpdir(), 'barcodes-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function printAt300Dpi(component: string, code: string) {
  const [pdf, png] = [join(folder, 'page.pdf'), join(folder, 'page.png')];
  const report = await compile(barcodeReport(component).replace('pageHeight="800"', 'pageHeight="120"'));
  writeFileSync(pdf, await report.render({ parameters: { code } }));
  execFileSync('mutool', ['draw', '-q', '-r', '300', '-c', 'gray', '-o', png, pdf], { stdio: 'pipe' });
  return png;
}

describe('a barcode in a printed PDF', () => {
  it.each([...LINEAR_SAMPLES, ...QR_SAMPLES])('is read by zbar: %s', async (component, code, expected) => {
    const png = await printAt300Dpi(component, code);
    expect(execFileSync('zbarimg', ['-q', '--raw', png], { encoding: 'utf8', stdio: 'pipe' })).toBe(`${expected}\n`);
  });

  it.each(OTHER_MATRIX_SAMPLES)('is read by ZXing: %s', async (component, code, expected) => {
    expect(await decode(readFileSync(await printAt300Dpi(component, code)))).toEqual([expected]);
  });
});
