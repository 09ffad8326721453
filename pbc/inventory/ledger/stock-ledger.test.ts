import 'reflect-metadata';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ConflictError, InventoryFacade, type StockEvent, type StockPosting } from '../../../api/v1/index.js';
import { MODULES } from '../../../distribution/modules.js';
import { runInCall, systemCall } from '../../../platform/context/call-context.js';
import { Events } from '../../../platform/events/events.js';
import { useApp } from '../../../platform/http/fixtures/open-app.js';
import { done, openStockroom } from '../../../test/stockroom.js';
import { workThrough, type ModelLine, type ModelPosting } from '../fixtures/stock-model.js';

// In the test's process, since most reasons come only through the facade.
const { app, admin } = await useApp(MODULES);
const facade = app.get(InventoryFacade);
const inventory = {
  post: (posting: StockPosting) => runInCall(systemCall('test'), () => facade.post(posting)),
  reverse: (postingId: string) => runInCall(systemCall('test'), () => facade.reverse(postingId)),
};
const stock = await openStockroom(admin);
const PLACES = ['MAIN', await stock.location()];
const told: StockEvent[] = [];
app
  .get(Events)
  .forOwner('core:listener')
  .subscribe<StockEvent>('inventory.stock.*', ({ payload }) => told.push(payload));

const dateOf = (day: number) => `2025-03-0${day}`;
const line = (reason, itemCode: string, quantity: number, more = {}) => ({
  reason,
  itemCode,
  locationCode: 'MAIN',
  quantity: `${quantity}`,
  ...more,
});
const post = async (day: number, code: string, ...lines) =>
  (await inventory.post({ date: dateOf(day), reference: { type: 'Order', code }, lines })).lines;

describe('a posting', () => {
  it('is refused whole if its lines together take too much', async () => {
    const [item, other] = [await stock.item(), await stock.item()];
    await post(1, 'PO', line('RECEIPT', item, 5, { value: '5' }), line('RECEIPT', other, 1, { value: '1' }));
    await expect(
      post(2, 'SO', line('SHIPMENT', other, 1), line('SHIPMENT', item, 5), line('SHIPMENT', item, 5)),
    ).rejects.toThrow(`Cannot take 10 ea of ${item} from MAIN on 2025-03-02: 5 on hand.`);
    expect([await stock.balances(item), await stock.balances(other)]).toEqual([
      { MAIN: [5, '5.00'] },
      { MAIN: [1, '1.00'] },
    ]);
  });

  it('moves nothing for a service', async () => {
    const service = await stock.item({ itemType: 'SERVICE' });
    expect(await post(1, 'SO', line('SHIPMENT', service, 2, { locationCode: null }))).toEqual([
      { movementId: null, baseQuantity: '2', value: '0.00' },
    ]);
  });

  it('takes a return back at what it cost when it was shipped', async () => {
    const item = await stock.item();
    await post(1, 'PO', line('RECEIPT', item, 3, { value: '10' }));
    await post(2, 'SO', line('SHIPMENT', item, 3));
    await post(3, 'PO', line('RECEIPT', item, 1, { value: '99' }));
    const returned = await post(4, 'SO', line('SALES_RETURN', item, 1), line('SALES_RETURN', item, 2));
    expect(returned.map(({ value }) => value)).toEqual(['3.33', '6.67']);
    await expect(post(4, 'SO', line('SALES_RETURN', item, 1))).rejects.toThrow(
      '0 shipped by then and not yet returned',
    );
  });

  it('tells the difference when a purchase return cannot leave at its price', async () => {
    const item = await stock.item();
    await post(
      1,
      'PO',
      line('PURCHASE_RECEIPT', item, 1, { value: '10' }),
      line('PURCHASE_RECEIPT', item, 1, { value: '30' }),
    );
    await post(3, 'SO', line('SHIPMENT', item, 1));
    await post(4, 'PO', line('PURCHASE_RETURN', item, 1, { value: '30' }));
    expect(told.at(-1)?.changes).toMatchObject([{ value: '-20.00', variance: '-10.00' }]);
    await post(2, 'PO', line('PURCHASE_RECEIPT', item, 2, { value: '80' }));
    expect(told.at(-1)).toMatchObject({ date: dateOf(4), changes: [{ value: '-10.00', variance: '10.00' }] });
  });

  it('passes a late cost on through two levels of production to the shipment', async () => {
    const [paper, sheet, book] = [await stock.item(), await stock.item(), await stock.item()];
    await post(1, 'PO', line('RECEIPT', paper, 10, { unitCost: '100' }));
    await post(3, 'WO-1', line('PRODUCTION_OUTPUT', sheet, 5), line('PRODUCTION_INPUT', paper, 5));
    await post(4, 'WO-2', line('PRODUCTION_INPUT', sheet, 5), line('PRODUCTION_OUTPUT', book, 2));
    const [shipment] = await post(5, 'SO', line('SHIPMENT', book, 1));
    expect(shipment?.value).toBe('250.00');
    await post(2, 'PO', line('RECEIPT', paper, 10, { unitCost: '200' }));
    expect(await stock.valueOf(shipment?.movementId)).toBe('375.00');
    expect(await stock.balances(book)).toEqual({ MAIN: [1, '375.00'] });
  });

  it('refuses production inputs with no output to carry their cost', async () => {
    await expect(post(1, 'WO', line('PRODUCTION_INPUT', await stock.item(), 1))).rejects.toThrow('exactly one output');
  });

  it('does not deadlock with one that names the same items in reverse', async () => {
    const items = [await stock.item(), await stock.item(), await stock.item()];
    const lines = items.map((item) => line('RECEIPT', item, 1, { value: '1' }));
    await Promise.all(
      Array.from({ length: 20 }, (_, index) => post(1, 'PO', ...(index % 2 ? lines : [...lines].reverse()))),
    );
    for (const item of items) expect(await stock.balances(item)).toEqual({ MAIN: [20, '20.00'] });
  });

  it('tells of more lines than one event can hold', async () => {
    const item = await stock.item();
    told.length = 0;
    await post(1, 'PO', ...Array(1500).fill(line('RECEIPT', item, 1, { value: '0.01' })));
    expect(told.flatMap(({ changes }) => changes)).toHaveLength(1500);
    expect(await stock.balances(item)).toEqual({ MAIN: [1500, '15.00'] });
  });
});

describe('any postings and reversals, entered in any order of days', () => {
  const DAYS = [1, 2, 3, 4, 5];
  const lineFor = (reason: string, most: number): fc.Arbitrary<ModelLine> =>
    fc
      .record({ item: fc.nat(2), place: fc.nat(1), quantity: fc.integer({ min: 1, max: most }), cents: fc.nat(9999) })
      .map((drawn) => ({ ...drawn, reason, to: reason === 'TRANSFER' ? 1 - drawn.place : undefined }));
  const lines = fc.oneof(
    { weight: 2, arbitrary: fc.array(lineFor('RECEIPT', 9), { minLength: 1, maxLength: 3 }) },
    { weight: 2, arbitrary: fc.array(lineFor('SHIPMENT', 5), { minLength: 1, maxLength: 2 }) },
    { weight: 2, arbitrary: fc.tuple(lineFor('SALES_RETURN', 2)) },
    {
      weight: 2,
      arbitrary: fc.tuple(
        lineFor('PRODUCTION_INPUT', 3),
        lineFor('PRODUCTION_INPUT', 3),
        lineFor('PRODUCTION_OUTPUT', 7),
      ),
    },
    { weight: 1, arbitrary: fc.tuple(lineFor('PURCHASE_RETURN', 7)) },
    { weight: 1, arbitrary: fc.tuple(lineFor('TRANSFER', 5)) },
  );
  const posting = fc.record({ day: fc.constantFrom(...DAYS), order: fc.nat(1), lines });
  const steps = fc.array(fc.oneof({ weight: 7, arbitrary: posting }, { weight: 1, arbitrary: fc.nat() }), {
    minLength: 35,
    maxLength: 35,
  });
  const centsOf = (values: string[]) => values.reduce((total, value) => total + Math.round(Number(value) * 100), 0);

  /** Plays the steps, of which a number reverses a posting. The ledger must refuse exactly what the model does. */
  async function play(items: string[], drawn: (ModelPosting | number)[]) {
    const toMove = ({ reason, item, place, to, quantity, cents = 0 }: ModelLine) =>
      line(reason, items[item]!, quantity, {
        locationCode: PLACES[place],
        toLocationCode: PLACES[to!],
        value: (cents / 100).toFixed(2),
      });
    const accepted = new Map();
    for (const step of drawn) {
      const before: ModelPosting[] = [...accepted.keys()];
      const undone = typeof step === 'number' ? before[step % before.length] : undefined;
      if (typeof step === 'number' && !undone) continue;
      const after = typeof step === 'number' ? before.filter((other) => other !== undone) : [...before, step];
      const attempt =
        typeof step === 'number'
          ? inventory.reverse(accepted.get(undone).postingId).then(() => accepted.delete(undone))
          : inventory
              .post({
                date: dateOf(step.day),
                reference: { type: 'Order', code: `${items[0]}/${step.order}` },
                lines: step.lines.map(toMove),
              })
              .then((posted) => accepted.set(step, posted));
      await (workThrough(after) ? attempt : expect(attempt).rejects.toThrow(ConflictError));
    }
    return accepted;
  }

  async function compare(items: string[], accepted: Map<ModelPosting, { lines: { movementId: string }[] }>) {
    const read = (route: string) =>
      done(admin.get(`inventory/${route}&${items.map((item) => `itemCode=${item}`).join('&')}`));
    const postings = [...accepted.keys()];
    const model = workThrough(postings)!;
    const values = new Map<string, string>((await read('movements?limit=1000')).map(({ id, value }) => [id, value]));
    for (const [{ lines }, posted] of accepted) {
      expect(posted.lines.map(({ movementId }) => centsOf([values.get(movementId)!]))).toEqual(
        lines.map((each) => model.costs.get(each)),
      );
    }
    const balances = await read('balances?limit=10');
    for (const [index, item] of items.entries()) {
      const rows = balances.filter(({ itemCode }) => itemCode === item);
      expect(centsOf(rows.map(({ value }) => value))).toBe(model.cents.of(`${index}`));
      for (const row of rows)
        expect(row.quantity).toBe(model.pieces.of(`${index}@${PLACES.indexOf(row.locationCode)}`));
    }
    for (const day of DAYS) {
      const { cents } = workThrough(postings.filter((each) => each.day <= day))!;
      const worth = cents.of('0') + cents.of('1') + cents.of('2');
      const changes = told.filter(({ date }) => date <= dateOf(day)).flatMap((event) => event.changes);
      expect(centsOf((await read(`valuation?date=${dateOf(day)}`)).map(({ value }) => value))).toBe(worth);
      expect(centsOf(changes.map(({ value }) => value))).toBe(worth);
      expect(centsOf(changes.filter(({ reason }) => reason.startsWith('PRODUCTION')).map(({ value }) => value))).toBe(
        0,
      );
    }
  }

  it(
    'leave the costs, balances, valuations and events that working through them by day gives',
    { timeout: 120_000 },
    async () => {
      const property = fc.asyncProperty(steps, async (drawn) => {
        const items = [await stock.item(), await stock.item(), await stock.item()];
        const ofEach = (reason: string, quantity: number) =>
          items.map((_, item) => ({ reason, item, place: 0, quantity, cents: 1000 }));
        const opening = [
          { day: 1, order: 0, lines: ofEach('RECEIPT', 11) },
          { day: 2, order: 0, lines: ofEach('SHIPMENT', 4) },
        ];
        told.length = 0;
        await compare(items, await play(items, [...opening, ...drawn]));
      });
      await fc.assert(property, { seed: 7, numRuns: 8, endOnFailure: true });
      // Shows that the drawn cases reach each way in which a cost is passed on.
      const corrected = await done(admin.get('inventory/corrections?limit=1000'));
      expect(corrected.map(({ reason }) => reason)).toEqual(
        expect.arrayContaining(['SALES_RETURN', 'PRODUCTION_OUTPUT', 'PURCHASE_RETURN']),
      );
    },
  );
});
