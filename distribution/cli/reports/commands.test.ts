import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readPdf } from '../../../test/pdf-text.js';

const COMMAND = fileURLToPath(new URL('../../bin/vibe-erp.js', import.meta.url));

const template = (expression, attributes = '') => `<jasperReport name="list">
  <parameter name="title"/><parameter name="tags" class="java.util.List"/><field name="price" class="java.math.BigDecimal"/>
  <detail><band height="20"><element kind="textField" x="0" y="0" width="300" height="20" ${attributes}>
    <expression>${expression}</expression></element></band></detail></jasperReport>`;

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'vibe-erp cli '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return {
    run: (line) => spawnSync(process.execPath, [COMMAND, ...line.split(' ')], { cwd: folder, encoding: 'utf8' }),
    read: (name) => readFileSync(join(folder, name)),
    names: () => readdirSync(folder).sort(),
  };
}

describe('vibe-erp render', () => {
  it('puts --param and --data over --input, and warns on stderr', async () => {
    const folder = folderWith({
      'a.jrxml': template('$P{title} + $P{tags} + $F{price}'),
      'input.json': '{"parameters": {"title": "old"}, "rows": [{"price": 9}]}',
      'rows.jsonl': '{"price": 1.50}\n{"price": 2}\n',
    });
    const { status, stdout, stderr } = folder.run(
      'render a.jrxml --input input.json --data rows.jsonl --param title=a=b --param tags=[1,2] --param typo=1 --out a.pdf',
    );
    expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
    expect(stderr).toBe("warning: the template declares no parameter 'typo'; it has title, tags\n");
    expect((await readPdf(folder.read('a.pdf')))[0].items.map((item) => item.text)).toEqual([
      'a=b[1, 2]1.50',
      'a=b[1, 2]2',
    ]);
  });

  it('finds a dataFile beside the input', async () => {
    const folder = folderWith({
      'a.jrxml': template('$F{price}'),
      'in/input.json': '{"dataFile": "rows.csv"}',
      'in/rows.csv': 'price\n4.20',
    });
    folder.run('render a.jrxml --input in/input.json --out a.pdf');
    expect((await readPdf(folder.read('a.pdf')))[0].text).toBe('4.20');
  });

  it('puts several templates in one file, with the format, pages and properties of the flags', () => {
    const folder = folderWith({
      'a.jrxml': template('"a" + $P{title}'),
      'other/b.jrxml': template('"b" + $P{title}'),
      'one.json': '{"parameters": {"title": "1"}}',
      'two.json': '{"parameters": {"title": "2"}}',
    });
    const inputs = '--input one.json --input two.json --input two.json';
    const flags = '--format txt --pages 2- --property text.page.separator=~';
    expect(folder.run(`render a.jrxml other/b.jrxml a.jrxml ${inputs} ${flags} --out a.prn`).stderr).toBe('');
    expect(String(folder.read('a.prn')).replace(/\s/g, '')).toBe('b2~a2');
  });

  it('writes PDF/A with an attached file', () => {
    const folder = folderWith({ 'a.jrxml': template('1'), 'data/invoice.xml': '<a/>' });
    folder.run('render a.jrxml --pdfa --attach data/invoice.xml --out a.pdf');
    expect(String(folder.read('a.pdf'))).toMatch(/<pdfaid:part>3<[^]*\/UF \(invoice\.xml\)/);
  });

  it('leaves an earlier document as it was when a late row fails', () => {
    const folder = folderWith({
      'a.jrxml': template('$F{price}'),
      'a.pdf': 'earlier',
      'rows.csv': `price\n${'1\n'.repeat(5000)}free`,
    });
    const { status, stderr } = folder.run('render a.jrxml --data rows.csv --out a.pdf');
    expect(status).toBe(1);
    expect(stderr).toContain(`row 5001, field 'price': "free" is not a valid java.math.BigDecimal`);
    expect(String(folder.read('a.pdf'))).toBe('earlier');
    expect(folder.names()).toEqual(['a.jrxml', 'a.pdf', 'rows.csv']);
  });

  it.each([
    ['render a.jrxml', 2, 'render needs --out FILE'],
    ['render a.jrxml --out a.gif', 2, '--out must end in .pdf'],
    ['render b.jrxml --out a.pdf', 1, 'cannot read the template b.jrxml: there is no such file'],
    ['render a.jrxml --out gone/a.pdf', 1, 'cannot write gone/a.pdf: there is no such file or folder'],
  ])('answers "%s" with one line', (line, status, message) => {
    const result = folderWith({ 'a.jrxml': template('1') }).run(line);
    expect(result.status).toBe(status);
    expect(result.stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
  });
});

describe('vibe-erp check', () => {
  const verdana = template('1', 'fontName="Verdana"');

  it('lists the findings of a folder, ranks their causes, and exits with 1 for an error', () => {
    const files = {
      'r/ok.jrxml': template('1'),
      'r/a.jrxml': verdana,
      'r/sub/b.jrxml': verdana,
      'r/old.jasper': Buffer.of(0xac, 0xed),
    };
    const { status, stdout } = folderWith(files).run('check r');
    expect(status).toBe(1);
    expect(stdout).toContain("r/sub/b.jrxml:3: warning: <textField>: the font 'Verdana' is replaced by");
    expect(stdout).toContain('r/old.jasper:1:1: error: this is a compiled .jasper file');
    expect(stdout).toContain("     2  warning: the font 'Verdana'");
    expect(stdout).toContain('4 templates: 1 ready, 2 with warnings only, 1 failing');
  });

  it('exits with 0 for warnings alone, and prints JSON on request', () => {
    const { status, stdout } = folderWith({ 'a.jrxml': verdana }).run('check a.jrxml --json');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject([
      { template: 'a.jrxml', findings: [{ kind: 'font', place: { line: 3 } }] },
    ]);
  });
});
