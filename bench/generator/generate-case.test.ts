import { expect, it } from 'vitest';
import { fill } from '../../platform/jrxml/fixtures/filled-pages.js';
import { generateCase, type Files } from './generate-case.js';

async function pagesOf(files: Files) {
  const pages = await fill(files.get('report.jrxml')!, {
    ...JSON.parse(files.get('input.json')!.toString()),
    resources: files,
  });
  return pages.map(({ elements }) =>
    elements.map(({ kind, x, y, width, height, text, style }) =>
      JSON.stringify([kind, x, y, width, height, text, style]),
    ),
  );
}

it('gives the same case for the same seed, and another for another', () => {
  expect(generateCase(7)).toEqual(generateCase(7));
  expect(generateCase(7).files).not.toEqual(generateCase(8).files);
});

it.each([1, 2, 3, 4, 5, 6])('seed %i fills the same pages in the old and the new syntax', async (seed) => {
  const { files, twin = files } = generateCase(seed);
  const pages = await pagesOf(files);
  expect(pages.length).toBeGreaterThan(0);
  expect(await pagesOf(twin)).toEqual(pages);
});
