import type { OwnRoutes, Stored } from './own-routes.js';
import type { Sample } from './sample.js';
import { Agenda, shiftDay } from './trade/agenda.js';
import type { Business } from './trade/business.js';
import { Dice } from './trade/dice.js';
import { planBooks } from './trade/plan-books.js';
import { planPurchases } from './trade/plan-purchases.js';
import { drawOrders, planSale } from './trade/plan-sales.js';

/** The books are closed up to the month before the one that was this many working days ago. */
const OPEN_DAYS = 45;

/** Every other business record needs one of these. */
const FIRST_RECORDS = [
  'catalog/items?archived=all&',
  'catalog/tax-rates?archived=all&',
  'partners/partners?archived=all&',
  'inventory/locations?archived=all&',
  'production/routings?archived=all&',
  'finance/journal-entries?',
  'finance/exchange-rates?',
];

export async function hasBusinessData(routes: OwnRoutes): Promise<boolean> {
  for (const list of FIRST_RECORDS) {
    if ((await routes.get<unknown[]>(`${list}limit=1`)).length > 0) return true;
  }
  return false;
}

export async function setUpCompany(routes: OwnRoutes, sample: Sample, timeZone: string): Promise<void> {
  await routes.patch('company', { ...sample.company, timeZone });
  await routes.putFile('company/logo', sample.logo);
  await routes.patch('production/settings', { workOrdersFor: 'WITH_BILL' });
  for (const [path, records] of Object.entries(sample.masterData)) {
    for (const record of records) await routes.post(path, record);
  }
}

export async function tradeUntil(today: string, routes: OwnRoutes, sample: Sample): Promise<void> {
  const agenda = new Agenda(today, sample.days);
  const business: Business = { sample, routes, agenda, dice: new Dice(sample.seed) };
  const orders = drawOrders(business);
  planBooks(business);
  for (const supplier of sample.suppliers) planPurchases(business, supplier, orders);
  for (const order of orders) planSale(business, order);
  await agenda.run();

  await decideInspections(business);
  await doTodaysWork(business);
  await routes.post('finance/periods/close', { through: shiftDay(`${agenda.dateOf(OPEN_DAYS).slice(0, 7)}-01`, -1) });
}

/** A decision cannot be back-dated, so all are taken today. */
async function decideInspections({ routes, sample }: Business): Promise<void> {
  const [, rejected, ...approved] = await routes.get<Stored[]>('quality/inspections?sort=-code');
  for (const { id } of approved) await routes.post(`quality/inspections/${id}/approve`, sample.approval);
  if (rejected) await routes.post(`quality/inspections/${rejected.id}/reject`, sample.rejection);
}

async function doTodaysWork({ routes, sample }: Business): Promise<void> {
  for (const { path, body, action } of sample.today) {
    const { id } = await routes.post(path, body);
    if (action) await routes.post(`${path}/${id}/${action}`);
  }
}
