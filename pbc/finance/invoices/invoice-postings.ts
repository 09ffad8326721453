import { allocate, Decimal, minorUnits } from '../../../platform/decimal/index.js';
import { convert } from '../currencies/amounts.js';
import { condense, type Posting } from '../journal/postings.js';
import type { InvoiceDraft } from './invoice-drafts.js';
import type { CompleteLine } from './invoice-lines.js';
import { KINDS } from './kinds.js';

type Figures = Pick<InvoiceDraft, 'kind' | 'lines' | 'taxTotal' | 'total' | 'exchangeRate' | 'companyCurrency'>;

/**
 * The total and the tax are each converted as a whole, since the partner and the tax office check them. The lines share
 * what is left, and so take up the rounding.
 */
export function invoicePostings(document: Figures): Posting[] {
  const { kind, lines, exchangeRate, companyCurrency } = document;
  const { controlRole, taxRole, sign } = KINDS[kind];
  const total = convert(document.total, exchangeRate, companyCurrency);
  const tax = convert(document.taxTotal, exchangeRate, companyCurrency);
  const weights = lines.map(({ netAmount }) => netAmount);
  const nets = allocate(total.minus(tax), weights, minorUnits(companyCurrency));
  const counterparts: Posting[] = [
    ...lines.flatMap((line, index) => linePostings(document, line, nets[index] ?? new Decimal(0))),
    { role: taxRole, amount: tax },
  ];
  return condense([
    { role: controlRole, amount: total.times(sign) },
    ...counterparts.map((posting) => ({ ...posting, amount: posting.amount.times(-sign) })),
  ]);
}

function linePostings({ kind }: Figures, { accountCode, receivedValue }: CompleteLine, net: Decimal): Posting[] {
  const { partnerRole, netRole } = KINDS[kind];
  if (receivedValue === null || partnerRole === 'CUSTOMER') {
    return [accountCode ? { accountCode, amount: net } : { role: netRole, amount: net }];
  }
  return [
    { role: 'RECEIVED_NOT_INVOICED', amount: new Decimal(receivedValue) },
    { role: 'PRICE_DIFFERENCES', amount: net.minus(receivedValue) },
  ];
}
