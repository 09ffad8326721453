import { Decimal } from '../../../platform/decimal/index.js';
import type { OwnRoutes, Stored } from '../own-routes.js';
import type { Sample } from '../sample.js';
import type { Agenda } from './agenda.js';
import type { Dice } from './dice.js';

/** What each part of the trade is planned with. */
export interface Business {
  readonly sample: Sample;
  readonly routes: OwnRoutes;
  readonly agenda: Agenda;
  readonly dice: Dice;
}

export interface Payable extends Stored {
  readonly openAmount: string;
}

export function pay({ routes }: Business, { id, openAmount }: Payable, date: string, share = '1'): Promise<unknown> {
  return routes.post('finance/payments', { invoiceId: id, date, amount: Decimal.mul(openAmount, share).toFixed(2) });
}
