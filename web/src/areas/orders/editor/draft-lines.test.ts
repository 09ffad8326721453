import { expect, it } from 'vitest';
import { changeLine } from './draft-lines.js';

const BOOK = {
  itemCode: 'BOOK',
  quantity: '5',
  uomCode: 'ea',
  unitPrice: '9.90',
  discountPercent: '3',
  taxPercent: '7',
};

it('adds a line of one piece when an item is chosen in the spare row', () => {
  expect(changeLine([BOOK], 1, 'itemCode', 'INK')).toEqual([BOOK, { itemCode: 'INK', quantity: '1' }]);
});

it('keeps what was typed before the first item was chosen', () => {
  expect(changeLine([{ quantity: '4', unitPrice: '2' }], 0, 'itemCode', 'INK')).toEqual([
    { itemCode: 'INK', quantity: '4', unitPrice: '2' },
  ]);
});

it("does not pass one item's price, unit and tax on to another", () => {
  expect(changeLine([BOOK], 0, 'itemCode', 'INK')).toEqual([{ itemCode: 'INK', quantity: '5', discountPercent: '3' }]);
});

it('keeps the agreed price when the same item is chosen again, and drops it for another unit', () => {
  expect(changeLine([BOOK], 0, 'itemCode', 'BOOK')).toEqual([BOOK]);
  expect(changeLine([BOOK], 0, 'uomCode', 'pack')).toEqual([{ ...BOOK, uomCode: 'pack', unitPrice: undefined }]);
});

it('forgets a last line that is emptied', () => {
  expect(changeLine([BOOK, { quantity: '2' }], 1, 'quantity', undefined)).toEqual([BOOK]);
});
