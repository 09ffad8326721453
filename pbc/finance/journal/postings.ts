import { Decimal } from '../../../platform/decimal/index.js';
import type { Role } from '../accounts/roles.js';

/** An amount for an account, which is named by its code or else by its role. */
export interface Posting {
  readonly accountCode?: string | null;
  readonly role?: Role | null;
  /** In the company's currency. A debit is positive, and a credit negative. */
  readonly amount: Decimal;
  readonly description?: string | null;
}

export const imbalanceOf = (postings: readonly Posting[]) =>
  postings.reduce((total, { amount }) => total.plus(amount), new Decimal(0));

/** One debit and one credit at most for each account, the debits first. */
export function condense(postings: readonly Posting[]): Posting[] {
  const merged = new Map<string, Posting>();
  for (const posting of postings) {
    const key = JSON.stringify([posting.accountCode ?? null, posting.role ?? null, posting.amount.isNegative()]);
    merged.set(key, { ...posting, amount: posting.amount.plus(merged.get(key)?.amount ?? 0) });
  }
  return [...merged.values()].sort((one, other) => Number(one.amount.isNegative()) - Number(other.amount.isNegative()));
}

/** Adds the gain or loss by which postings at different rates fail to balance. */
export function withExchangeDifference(postings: readonly Posting[]): Posting[] {
  const gain = imbalanceOf(postings);
  return [...postings, { role: gain.isPositive() ? 'EXCHANGE_GAINS' : 'EXCHANGE_LOSSES', amount: gain.negated() }];
}
