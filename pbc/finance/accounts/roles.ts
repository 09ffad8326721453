export const ACCOUNT_TYPES = ['ASSET', 'LIABILITY', 'EQUITY', 'INCOME', 'EXPENSE'] as const;
export type AccountType = (typeof ACCOUNT_TYPES)[number];

const CLAIM_OR_DEBT = ['ASSET', 'LIABILITY'] as const;
const RESULT = ['INCOME', 'EXPENSE'] as const;

/** What the automatic entries book to, and the types of account that can take each role. */
export const TYPES_BY_ROLE = {
  BANK: CLAIM_OR_DEBT,
  RECEIVABLES: ['ASSET'],
  PAYABLES: ['LIABILITY'],
  INVENTORY: ['ASSET'],
  WORK_IN_PROGRESS: ['ASSET'],
  RECEIVED_NOT_INVOICED: CLAIM_OR_DEBT,
  INPUT_TAX: CLAIM_OR_DEBT,
  OUTPUT_TAX: CLAIM_OR_DEBT,
  OPENING_BALANCES: ['EQUITY'],
  SALES: ['INCOME'],
  COST_OF_SALES: ['EXPENSE'],
  PURCHASED_SERVICES: ['EXPENSE'],
  PRICE_DIFFERENCES: RESULT,
  STOCK_ADJUSTMENTS: RESULT,
  SCRAP: RESULT,
  EXCHANGE_GAINS: RESULT,
  EXCHANGE_LOSSES: RESULT,
} as const satisfies Record<string, readonly AccountType[]>;

export type Role = keyof typeof TYPES_BY_ROLE;

export const ROLES = Object.keys(TYPES_BY_ROLE) as Role[];

/** Their balances must equal the open invoices, the open bills and the stock's value, so only those book to them. */
export const CONTROL_ROLES: readonly Role[] = ['RECEIVABLES', 'PAYABLES', 'INVENTORY'];

/** Later entries clear what earlier ones left here. So each has an account to itself, and takes its balance along. */
export const CLEARED_ROLES: readonly Role[] = [...CONTROL_ROLES, 'RECEIVED_NOT_INVOICED'];
