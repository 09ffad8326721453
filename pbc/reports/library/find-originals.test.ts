import { describe, expect, it } from 'vitest';
import { findOriginals } from './find-originals.js';

const find = (files: Record<string, string | Buffer>, owner = 'plugin:shop') =>
  findOriginals(owner, new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));
const withManifest = (manifest: string | Buffer) =>
  find({ 'reports/card/library.yml': manifest, 'reports/card/card.jrxml': '<a/>' });

describe('shipped reports', () => {
  it('are the folders with a manifest, each with the files that no nearer manifest has', () => {
    const files = {
      'reports/bare.jrxml': '',
      'reports/a/library.yml': '',
      'reports/a/a.jrxml': '',
      'reports/a/img/x.png': '',
    };
    const found = find(
      { ...files, 'reports/a/b/library.yml': 'kind: resources', 'reports/a/b/b.jrtx': '' },
      'core:sales',
    );
    expect(found.map(({ path, files }) => [path, [...files.keys()]])).toEqual([
      ['sales/a/b', ['b.jrtx']],
      ['sales/a', ['a.jrxml', 'img/x.png']],
    ]);
  });

  it('read a manifest however it was saved, and keep its codes as text', () => {
    const text =
      'title: { zh_CN: 卡 }\nroles: [clerk]\nentity:\nparameters:\n  - name: code\n    required: True\n    choices: [007]\n';
    for (const saved of [text, `\ufeff${text.replaceAll('\n', '\r\n')}`, Buffer.from(`\ufeff${text}`, 'utf16le')]) {
      expect(withManifest(saved)[0].definition).toEqual({
        title: { 'zh-CN': '卡' },
        template: 'card.jrxml',
        dataSource: 'plugin:shop',
        parameters: [{ name: 'code', required: true, choices: [{ value: '007' }] }],
      });
    }
  });

  it.each([
    ['title: Card', "reports/card/library.yml: give a 'permission' or 'roles'"],
    ['roles: [a]\npath: finance/invoice', "'path' must start with 'shop/'"],
    ['roles: [a]\ndataSource: plugin:bank', "may not name another's tables"],
    ['roles: [a]\ntemplate: other.jrxml', "no template 'other.jrxml'"],
    ['roles: [a]\nparameters:\n  - name: x\n    requird: true', 'reports/card/library.yml:4: parameters[0].requird'],
    ['roles: [a]\nroles: [b]', 'reports/card/library.yml:2'],
  ])('stop a plug-in whose manifest is %j', (manifest, cause) => {
    expect(() => withManifest(manifest)).toThrow(cause);
  });
});
