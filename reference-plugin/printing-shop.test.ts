import { beforeAll, describe, expect, it } from 'vitest';
import { useServer } from '../test/server.js';
import { readPdf } from '../testing/index.js';

const server = await useServer({ referencePlugin: true });
const { admin } = server;
const SHOP = 'plugins/printing-shop';

const plateOf = (code) => ({ code, name: 'Spring catalogue cover', widthMm: 450, heightMm: 320 });
const createPlate = (code, changes = {}) => admin.post(`${SHOP}/plates`, { ...plateOf(code), ...changes });
const generateQuote = (plate, customerName) =>
  admin.post(`${SHOP}/plates/${plate.body.id}/generate-quote-pdf`, { customerName });
const downloadQuote = async (quote) => readPdf((await admin.get(quote.body.downloadUrl)).bytes);

it('answers ping and echo', async () => {
  expect((await admin.get(`${SHOP}/ping`)).body).toMatchObject({ plugin: 'printing-shop', version: '1.0.0', ok: true });
  expect((await admin.get(`${SHOP}/echo/gr%C3%BC%C3%9F%20dich`)).body).toEqual({ echoed: 'grüß dich' });
});

it('declares two entities, five permissions and two menus', async () => {
  const { entities, permissions, menus } = (await admin.get('_meta/metadata')).body;
  expect(entities.map(({ name }) => name)).toEqual(expect.arrayContaining(['Plate', 'InkRecipe']));
  expect(permissions.filter(({ key }) => key.includes('printing-shop'))).toHaveLength(5);
  expect(menus.filter(({ path }) => path.startsWith('/printing-shop'))).toHaveLength(2);
});

describe('plates', () => {
  it('creates a draft, and gives it back', async () => {
    const { status, body } = await createPlate('PLATE-001');
    const plate = { ...plateOf('PLATE-001'), id: body.id, status: 'DRAFT' };
    expect([status, body]).toEqual([201, { ...plate, message: "Plate 'PLATE-001' created with no inks." }]);
    expect((await admin.get(`${SHOP}/plates/${body.id}`)).body).toEqual(plate);
    expect((await admin.get(`${SHOP}/plates`)).body).toContainEqual(plate);
  });

  it('lets one of several requests for the same code win', async () => {
    const replies = await Promise.all([1, 2, 3, 4].map(() => createPlate('CONTESTED')));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409]);
  });

  it('lists in pages', async () => {
    for (const code of ['A-1', 'A-2']) await createPlate(code);
    const first = await admin.get(`${SHOP}/plates?limit=1`);
    const [, next] = /<(.*)>; rel="next"/.exec(first.headers.get('link'));
    const second = await admin.get(new URL(next, `${server.url}/api/v1/${SHOP}/plates`).href);
    expect([...first.body, ...second.body].map(({ code }) => code)).toEqual(['A-1', 'A-2']);
  });

  it.each([
    [{ code: '../other' }, 'code must be at most 64 characters long, with no slash'],
    [{ name: ' ' }, 'name is required, as text'],
    [{ widthMm: 1.5 }, 'widthMm must be a whole number from 1 to 10000'],
  ])('refuses %j', async (changes, message) => {
    expect((await createPlate('BAD', changes)).body).toMatchObject({ status: 400, message });
  });

  it.each(['not-an-id', '00000000-0000-4000-8000-000000000000'])('knows no plate %s', async (id) => {
    expect((await admin.get(`${SHOP}/plates/${id}`)).status).toBe(404);
  });

  it('lets a reader read, and not create', async () => {
    const reader = await server.userWith('printing-shop.plate.read');
    expect((await reader.get(`${SHOP}/plates`)).status).toBe(200);
    expect((await reader.post(`${SHOP}/plates`, plateOf('DENIED'))).status).toBe(403);
  });
});

it('keeps ink recipes', async () => {
  const ink = { code: 'TEAL', name: 'Teal', cmyk: { c: 80, m: 10, y: 45, k: 0 } };
  expect(await admin.post(`${SHOP}/inks`, ink)).toMatchObject({ status: 201, body: ink });
  expect((await admin.post(`${SHOP}/inks`, ink)).status).toBe(409);
  expect((await admin.get(`${SHOP}/inks`)).body).toMatchObject([ink]);
});

describe('the quote', () => {
  it('is one stored A4 page that shows the plate, the customer and the price', async () => {
    const quote = await generateQuote(await createPlate('Q-1'), 'Müller & Söhne <Verlag>');
    expect(quote).toMatchObject({
      status: 201,
      body: {
        plateCode: 'Q-1',
        fileKey: 'plugin-printing-shop/quotes/quote-Q-1.pdf',
        fileContentType: 'application/pdf',
      },
    });
    const pages = await downloadQuote(quote);
    expect(pages).toMatchObject([{ width: 595, height: 842 }]);
    // 35.00 + 0.144 m² × 48.00 + 0.144 m² × 22.50 + 18.00 = 63.15, and 19% of that is 12.00.
    for (const text of [
      'Müller & Söhne <Verlag>',
      'Q-1',
      'Spring catalogue cover',
      '450 × 320 mm',
      'DRAFT',
      '€63.15',
      '€75.15',
    ]) {
      expect(pages[0].text).toContain(text);
    }
  });

  it('stays on one page, whole, with the longest names and an odd code', async () => {
    const plate = await createPlate('№ 1 & 2?#+%'.padEnd(64, 'W'), { name: '版'.repeat(200) });
    const pages = await downloadQuote(await generateQuote(plate, '客'.repeat(200)));
    expect(pages.map(({ text }) => [text.match(/版/g).length, text.match(/客/g).length])).toEqual([[200, 200]]);
  });

  it('comes out right 50 times at once', async () => {
    const numbers = Array.from({ length: 50 }, (_, index) => 100 + index);
    const plates = await Promise.all(numbers.map((number) => createPlate(`MANY-${number}`)));
    const quotes = await Promise.all(plates.map((plate, index) => generateQuote(plate, `Customer ${numbers[index]}`)));
    expect(quotes.map(({ status }) => status)).toEqual(numbers.map(() => 201));
    for (const [index, quote] of quotes.entries()) {
      const [{ text }] = await downloadQuote(quote);
      expect([/Customer (\d+)/, /MANY-(\d+)/].map((label) => Number(label.exec(text)[1]))).toEqual([
        numbers[index],
        numbers[index],
      ]);
    }
  });
});

it.each([
  ['zh-CN', '已创建印版“zh-CN”，无油墨。'],
  ['de', "Plate 'de' created with no inks."],
])('words its message for %s', async (locale, message) => {
  const reply = await admin.post(`${SHOP}/plates`, plateOf(locale), { 'accept-language': locale });
  expect(reply.body.message).toBe(message);
});

it('adds its custom fields and forms', async () => {
  const fields = (await admin.get('_meta/metadata/custom-fields/Item')).body;
  expect(fields.map(({ key }) => key).sort()).toEqual(['printing_shop_color_count', 'printing_shop_paper_gsm']);
  expect((await admin.get('forms')).body.map(({ id }) => id).sort()).toEqual(['job_card_review', 'plate_spec']);
});

it('counts the plates by status in a job', async () => {
  const [{ count }] = await server.sql('SELECT count(*) FROM plugin_printingshop.plugin_printingshop__plate');
  expect((await admin.post('jobs/handlers/printing_shop.plate.cleanup/trigger')).body.ok).toBe(true);
  await server.command.waitFor(new RegExp(`\\[plugin:printing-shop\\] Plates by status: DRAFT ${count}"`));
});

describe('processes', () => {
  const run = (name, variables) =>
    admin.post('workflow/process-instances', { processDefinitionKey: `plugin-printing-shop-${name}`, variables });

  it('approves a plate once, in the name of who started the process', async () => {
    const plateId = (await createPlate('TO-APPROVE')).body.id;
    const first = await run('plate-approval', { plateId, approvedBy: 'user:forged' });
    const again = await run('plate-approval', { plateId });
    expect(first.body).toMatchObject({
      ended: true,
      variables: { plateApproved: true, approvedBy: 'user:admin', rowsUpdated: 1 },
    });
    expect(again.body.variables.rowsUpdated).toBe(0);
    expect((await admin.get(`${SHOP}/plates/${plateId}`)).body.status).toBe('APPROVED');
  });

  it('renders and stores a quote', async () => {
    const plateId = (await createPlate('BY-PROCESS')).body.id;
    const { fileKey } = (await run('quote-document', { plateId, customerName: 'Acme Books' })).body.variables;
    expect(fileKey).toBe('plugin-printing-shop/quotes/quote-BY-PROCESS.pdf');
    const [page] = await readPdf((await admin.get(`files/download?key=${fileKey}`)).bytes);
    expect(page.text).toContain('Acme Books');
  });

  it('has production make one work order for a quote, however often it runs', async () => {
    await admin.post('catalog/items', { code: 'BOOK-1', name: 'Book', itemType: 'GOOD', baseUomCode: 'ea' });
    for (const quantity of [500, '500']) {
      const { body } = await run('quote-to-work-order', { quoteCode: 'Q-7', itemCode: 'BOOK-1', quantity });
      expect(body.variables).toMatchObject({ workOrderCode: 'WO-FROM-PRINTINGSHOP-Q-7', workOrderRequested: true });
    }
    expect((await admin.get('production/work-orders')).body).toMatchObject([
      { code: 'WO-FROM-PRINTINGSHOP-Q-7', outputItemCode: 'BOOK-1', outputQuantity: 500, status: 'DRAFT' },
    ]);
  });
});

describe('a quote with lines', () => {
  const lines = [
    { description: 'Cover', plateCode: 'COVER', quantity: 2500, unitPrice: '0.1234' },
    { description: 'Trim', quantity: '1', unitPrice: 1.005 },
  ];
  const quoteOf = (code) => ({ code, customerName: 'Acme Books', itemCode: 'CATALOGUE', quantity: 2500, lines });
  const createQuote = (code, changes = {}) => admin.post(`${SHOP}/quotes`, { ...quoteOf(code), ...changes });
  const submit = (id) => admin.post(`${SHOP}/quotes/${id}/submit`);
  const getQuote = async (id) => (await admin.get(`${SHOP}/quotes/${id}`)).body;
  const workOrdersFor = async (code) =>
    (await admin.get('production/work-orders')).body.filter((order) => order.code === `WO-FROM-PRINTINGSHOP-${code}`);

  async function review({ processInstanceId }, variables, reviewer = admin) {
    const task = (await reviewer.get('workflow/tasks')).body.find(
      (each) => each.processInstanceId === processInstanceId,
    );
    return reviewer.post(`workflow/tasks/${task.id}/complete`, { variables });
  }

  beforeAll(async () => {
    await admin.post('catalog/items', { code: 'CATALOGUE', name: 'Catalogue', itemType: 'GOOD', baseUomCode: 'ea' });
    await createPlate('COVER');
  });

  it('rounds each line half up, in decimals', async () => {
    const { status, body } = await createQuote('SUMS');
    expect([status, body.status, body.quantity, body.total]).toEqual([201, 'DRAFT', 2500, '309.51']);
    expect(body.lines.map(({ amount }) => amount)).toEqual(['308.50', '1.01']);
    expect((await createQuote('SUMS')).status).toBe(409);
  });

  it.each([
    [{ lines: [] }, 'lines must be a list of 1 to 100 entries'],
    [{ lines: [lines[0], { ...lines[1], unitPrice: -1 }] }, expect.stringMatching(/^lines\[1\]\.unitPrice must be/)],
    [{ lines: [{ ...lines[0], plateCode: 'NONE' }] }, "There is no plate with the code 'NONE'."],
    [{ itemCode: 'NONE' }, "The catalog has no good with the code 'NONE' that can be made."],
  ])('is refused whole for %j', async (changes, message) => {
    expect((await createQuote('WRONG', changes)).body).toMatchObject({ status: 400, message });
    expect((await admin.get(`${SHOP}/quotes`)).body.map(({ code }) => code)).not.toContain('WRONG');
  });

  it('becomes a job card and a work order once a reviewer approves it', async () => {
    const [seller, reviewer] = [
      await server.userWith('printing-shop.quote.create'),
      await server.userWith('workflow.task.work'),
    ];
    const { id } = (await seller.post(`${SHOP}/quotes`, quoteOf('JOB-1'))).body;
    const submitted = (await seller.post(`${SHOP}/quotes/${id}/submit`)).body;
    expect([submitted.status, await workOrdersFor('JOB-1')]).toEqual(['IN_REVIEW', []]);

    expect((await review(submitted, { pressId: 'OFFSET-2' }, reviewer)).status).toBe(400);
    await review(submitted, { approved: true, pressId: 'OFFSET-2', remarks: 'Match the proof' }, reviewer);

    const { status, jobCardKey } = await getQuote(id);
    expect([status, jobCardKey]).toEqual(['APPROVED', 'plugin-printing-shop/job-cards/job-card-JOB-1.pdf']);
    const [{ text }] = await readPdf((await admin.get(`files/download?key=${jobCardKey}`)).bytes);
    for (const part of ['Acme Books', '2,500 ea', 'OFFSET-2', 'Cover', '450 × 320 mm', 'Match the proof']) {
      expect(text).toContain(part);
    }
    expect(await workOrdersFor('JOB-1')).toMatchObject([
      {
        status: 'DRAFT',
        outputItemCode: 'CATALOGUE',
        outputQuantity: 2500,
        ext: { printing_shop_press_id: 'OFFSET-2' },
      },
    ]);
    expect((await submit(id)).body.message).toBe("The quote 'JOB-1' is APPROVED, and cannot become IN_REVIEW.");
  });

  it('is priced from a plate, and listed with that plate alone', async () => {
    const plate = (await createPlate('PRICED', { widthMm: 1000, heightMm: 500 })).body;
    const { body } = await admin.post(`${SHOP}/plates/${plate.id}/quotes`, quoteOf('OF-PLATE'));
    expect(body.lines.map(({ amount }) => amount)).toEqual(['35.00', '24.00', '11.25', '18.00']);
    const listed = await admin.get(`${SHOP}/plates/${plate.id}/quotes`);
    expect(listed.body).toMatchObject([{ code: 'OF-PLATE', total: '88.25' }]);
    expect((await admin.get(`${SHOP}/plates/none/quotes`)).status).toBe(404);
  });

  it('has one review at a time, and can be put up again after a rejection', async () => {
    const { id } = (await createQuote('JOB-2')).body;
    const replies = await Promise.all([submit(id), submit(id)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);

    await review(replies.find(({ status }) => status === 200).body, { approved: false, remarks: 'Too cheap' });
    expect(await getQuote(id)).toMatchObject({ status: 'REJECTED', remarks: 'Too cheap', jobCardKey: null });
    expect(await workOrdersFor('JOB-2')).toEqual([]);

    await review((await submit(id)).body, { approved: true });
    expect(await getQuote(id)).toMatchObject({ status: 'APPROVED', remarks: null });
    expect(await workOrdersFor('JOB-2')).toHaveLength(1);
  });
});
