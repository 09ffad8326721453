import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { PROJECT_ROOT } from './harness/command.js';

const MANUAL = fs
  .readdirSync(path.join(PROJECT_ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
  .filter((file) => path.extname(file) !== '')
  .map((file) => `docs/${file}`);
const PAGES = ['README.md', 'plugins/README.md', 'reference-plugin/README.md', ...MANUAL].filter((file) =>
  file.endsWith('.md'),
);

const proseOf = (page) => fs.readFileSync(path.join(PROJECT_ROOT, page), 'utf8').replace(/^```[^]*?^```/gm, '');

// As GitHub makes them: lower case, no punctuation, a hyphen for each space.
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );

function relativeLinksOf(page) {
  const withoutCode = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...withoutCode.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, target, anchor]) => ({
    page,
    file: target === '' ? page : path.join(path.dirname(page), target),
    anchor,
  }));
}

const leadsSomewhere = ({ file, anchor }) =>
  fs.existsSync(path.join(PROJECT_ROOT, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));

it('links only to files and headings that exist', () => {
  const links = PAGES.flatMap(relativeLinksOf);
  expect(links).toContainEqual({ page: 'README.md', file: 'docs/plugins.md', anchor: 'from-nothing-to-a-pdf' });
  expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
});

it('leads from the README to every page and picture of the manual', () => {
  const linked = relativeLinksOf('README.md').map(({ file }) => file);
  expect(MANUAL.filter((file) => !linked.includes(file))).toEqual([]);
});
