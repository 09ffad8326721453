import { Decimal } from '../../../platform/decimal/index.js';
import { pay, type Business, type Payable } from './business.js';

const MAX_DRIFT_PER_MILLE = 15;
const BILLS_PAID_AFTER = 6;

/** The opening balances, and each month's exchange rates and running costs. */
export function planBooks(business: Business): void {
  const { sample, routes, agenda } = business;
  agenda.add(agenda.firstDay, (date) => routes.post('finance/journal-entries', { ...sample.openingEntry, date }));
  const monthStarts = agenda.monthStarts();
  for (const daysAgo of monthStarts) agenda.add(daysAgo, (date) => enterRates(business, date));
  // The first month is only a part of one.
  for (const daysAgo of monthStarts.slice(1)) agenda.add(daysAgo, (date) => bookRunningCosts(business, daysAgo, date));
}

async function enterRates({ sample, routes, dice }: Business, date: string): Promise<void> {
  for (const [currencyCode, worth] of Object.entries(sample.currencies)) {
    const perMille = 1000 + dice.between(-MAX_DRIFT_PER_MILLE, MAX_DRIFT_PER_MILLE);
    const companyUnits = Decimal.mul(worth, perMille).div(1000).toFixed(4);
    await routes.post('finance/exchange-rates', { currencyCode, date, foreignUnits: '1', companyUnits });
  }
}

async function bookRunningCosts(business: Business, daysAgo: number, date: string): Promise<void> {
  const { sample, routes, agenda } = business;
  for (const entry of sample.monthlyEntries) await routes.post('finance/journal-entries', { ...entry, date });
  for (const terms of sample.monthlyBills) {
    const reference = date.slice(0, 7);
    const bill = await routes.post<Payable>('finance/invoices', { ...terms, kind: 'BILL', date, reference });
    agenda.add(daysAgo - BILLS_PAID_AFTER, (date) => pay(business, bill, date));
  }
}
