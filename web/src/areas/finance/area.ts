import { lazyPart, type Area } from '../../frame/area.js';

const route = (path: string, permission: string, screen: NonNullable<Area['routes']>[number]['screen']) => ({
  path: `/finance/${path}`,
  permission: `finance.${permission}`,
  screen,
});

export const area: Area = {
  routes: [
    route(
      'invoices',
      'invoice.read',
      lazyPart(() => import('./invoices/invoice-list.js'), 'InvoiceList'),
    ),
    route(
      'invoices/new',
      'invoice.post',
      lazyPart(() => import('./invoices/new-invoice.js'), 'NewInvoice'),
    ),
    route(
      'invoices/:id',
      'invoice.read',
      lazyPart(() => import('./invoices/invoice-screen.js'), 'InvoiceScreen'),
    ),
    route(
      'payments',
      'payment.read',
      lazyPart(() => import('./payments/payment-list.js'), 'PaymentList'),
    ),
    route(
      'payments/:id',
      'payment.read',
      lazyPart(() => import('./payments/payment-screen.js'), 'PaymentScreen'),
    ),
    route(
      'journal-entries',
      'entry.read',
      lazyPart(() => import('./journal/entry-list.js'), 'EntryList'),
    ),
    route(
      'journal-entries/new',
      'entry.post',
      lazyPart(() => import('./journal/new-entry.js'), 'NewEntry'),
    ),
    route(
      'journal-entries/:id',
      'entry.read',
      lazyPart(() => import('./journal/entry-screen.js'), 'EntryScreen'),
    ),
    route(
      'ageing',
      'invoice.read',
      lazyPart(() => import('./statements/ageing.js'), 'Ageing'),
    ),
    route(
      'ledger',
      'entry.read',
      lazyPart(() => import('./statements/ledger.js'), 'Ledger'),
    ),
    route(
      'trial-balance',
      'statement.read',
      lazyPart(() => import('./statements/trial-balance.js'), 'TrialBalance'),
    ),
    route(
      'profit-and-loss',
      'statement.read',
      lazyPart(() => import('./statements/profit-and-loss.js'), 'ProfitAndLoss'),
    ),
    route(
      'balance-sheet',
      'statement.read',
      lazyPart(() => import('./statements/balance-sheet.js'), 'BalanceSheet'),
    ),
    route(
      'exchange-rates',
      'rate.read',
      lazyPart(() => import('./setup/exchange-rates.js'), 'ExchangeRates'),
    ),
    route(
      'periods',
      'entry.read',
      lazyPart(() => import('./setup/periods.js'), 'Periods'),
    ),
  ],
  recordParts: [
    {
      slot: 'actions',
      entities: ['Account'],
      component: lazyPart(() => import('./setup/account-actions.js'), 'AccountActions'),
    },
  ],
};
