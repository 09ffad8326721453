import { zipSync } from 'fflate';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { readPdf } from '../../test/pdf-text.js';
import { startServer, useServer } from '../../test/server.js';

const server = await useServer({ settings: { VIBE_ERP_RENDER_PAGE_LIMIT: '4000' } });

const report = (content) =>
  `<jasperReport xmlns="http://jasperreports.sourceforge.net/jasperreports" name="test">${content}</jasperReport>`;
const field = (expression) =>
  `<textField><reportElement x="0" y="0" width="500" height="15"/>
   <textFieldExpression><![CDATA[${expression}]]></textFieldExpression></textField>`;
const detail = (elements, height = 20) => `<detail><band height="${height}">${elements}</band></detail>`;
const AMOUNTS = report(`<field name="amount" class="java.math.BigDecimal"/>${detail(field('$F{amount}.toString()'))}`);

/** A zip whose main template runs `rowDetail` for `count` empty rows, in a subreport. */
function repeating(count, rowDetail) {
  const main = `<title><band height="20"><subreport><reportElement x="0" y="0" width="500" height="20"/>
    <dataSourceExpression>new JREmptyDataSource(${count})</dataSourceExpression>
    <subreportExpression>"rows.jasper"</subreportExpression></subreport></band></title>`;
  return zipSync({ 'main.jrxml': Buffer.from(report(main)), 'rows.jrxml': Buffer.from(report(rowDetail)) });
}
const ENDLESS = repeating(2_000_000_000, detail('<printWhenExpression>false</printWhenExpression>'));

function formOf(parts) {
  const form = new FormData();
  for (const [name, value] of Object.entries(parts)) {
    if (name === 'template')
      form.set(name, new Blob([value]), typeof value === 'string' ? 'upload.jrxml' : 'upload.zip');
    else form.set(name, value);
  }
  return form;
}
const render = (parts, client = server.admin) => client.post('reports/render', formOf(parts));
const textsOf = async (reply) => (await readPdf(reply.bytes)).flatMap((page) => page.items.map((item) => item.text));

describe('reports/ping', () => {
  it.each([
    [{ name: 'Alice' }, 'Hello, Alice!'],
    [undefined, 'Hello, world!'],
    [{ name: '<b>$P{name}</b>' }, 'Hello, <b>$P{name}</b>!'],
  ])('greets %j', async (body, greeting) => {
    const reply = await server.admin.post('reports/ping', body);
    expect([reply.status, reply.headers.get('content-type')]).toEqual([200, 'application/pdf']);
    expect(await textsOf(reply)).toContain(greeting);
  });
});

describe('reports/render', () => {
  it('keeps every digit of the input', async () => {
    const reply = await render({ template: AMOUNTS, input: '{"rows": [{"amount": 12345678901234567.10}]}' });
    expect(await textsOf(reply)).toEqual(['12345678901234567.10']);
    expect(reply.headers.get('content-disposition')).toBe('attachment; filename="upload.pdf"');
  });

  it('takes the rows from a data file', async () => {
    const reply = await render({ template: AMOUNTS, data: new File(['amount\n1.50\n2.25\n'], 'rows.csv') });
    expect(await textsOf(reply)).toEqual(['1.50', '2.25']);
  });

  it('never takes a zip for an earlier one with the same main template', async () => {
    for (const word of ['first', 'second']) {
      expect(await textsOf(await render({ template: repeating(1, detail(field(`"${word}"`))) }))).toEqual([word]);
    }
  });

  it('sends warnings in a header', async () => {
    const reply = await render({ template: AMOUNTS, input: '{"rows": [{"amount": 1}], "größe": 1}' });
    expect(JSON.parse(reply.headers.get('x-report-warnings'))).toEqual([expect.stringContaining("'größe' is unknown")]);
  });

  it('sends a long document whole, and leaves no file behind', async () => {
    const reply = await render({ template: repeating(3900, detail(field('"Row " + $V{REPORT_COUNT}'), 600)) });
    expect(reply.bytes.length).toBeGreaterThan(1024 * 1024);
    expect(reply.bytes.subarray(-8).toString()).toContain('%%EOF');
    expect(fs.readdirSync(path.join(server.dataDir, 'spool'))).toEqual([]);
  });

  it.each([
    [{ template: '<jasperReport>\n  <oops' }, /^failed to compile JRXML template: .*line 2, column \d+/],
    [{ template: 'not a template' }, /^failed to compile JRXML template: .*line 1, column \d+/],
    [{ input: '{}' }, /'template' is required/],
    [{ template: AMOUNTS, input: '[]' }, /must be a JSON object/],
    [{ template: AMOUNTS, input: '{"rows": [{"amount": "many"}]}' }, /amount.*many|many.*amount/],
    [{ template: AMOUNTS, format: 'bmp' }, /'bmp' is not supported/],
    [{ template: repeating(5000, detail(field('"Row"'), 600)) }, /limit pages = 4000/],
  ])('refuses bad request %# by its cause', async (parts, message) => {
    expect((await render(parts)).body).toMatchObject({ status: 400, message: expect.stringMatching(message) });
    expect(fs.readdirSync(path.join(server.dataDir, 'spool'))).toEqual([]);
  });

  it('cancels the render of a client that hangs up', async () => {
    await render({ template: AMOUNTS });
    const request = fetch(`${server.url}/api/v1/reports/render`, {
      method: 'POST',
      headers: { authorization: `Bearer ${server.admin.token}` },
      body: formOf({ template: ENDLESS }),
      signal: AbortSignal.timeout(2000),
    });
    await expect(request).rejects.toThrow('timeout');
    await server.command.waitFor(/Cancelled a render/);
  });

  it('stops runaway renders at the time limit, and answers 429 to those that the queue cannot hold', async () => {
    const { admin } = await startServer({
      settings: { VIBE_ERP_RENDER_TIME_LIMIT_SECONDS: '2', VIBE_ERP_RENDER_QUEUE_LENGTH: '1' },
    });
    const replies = await Promise.all(Array.from({ length: 12 }, () => render({ template: ENDLESS }, admin)));
    const refused = replies.filter(({ status }) => status === 429);
    const stopped = replies.filter(({ status }) => status !== 429);

    expect(new Set(refused.map(({ headers }) => headers.get('retry-after')))).toEqual(new Set(['2']));
    expect(stopped.length).toBeGreaterThan(1);
    for (const { body } of stopped) expect(body.message).toMatch(/^the render was stopped: .*2000/);
    expect((await admin.post('reports/ping')).status).toBe(200);
  });
});
