import type { CompanyProfile, TradingPartner } from '../../../api/v1/index.js';

/** What an invoice's document says that its record does not, kept as it was at posting. */
export interface IssueDetails {
  readonly company: Partial<CompanyProfile>;
  readonly partnerLocale: string | null;
  readonly paymentTerms: string | null;
}

export function issueDetailsOf(profile: CompanyProfile, partner: TradingPartner): IssueDetails {
  const { currencyCode, timeZone, paperSize, ...company } = profile;
  return { company, partnerLocale: partner.locale, paymentTerms: partner.paymentTerms?.name ?? null };
}
