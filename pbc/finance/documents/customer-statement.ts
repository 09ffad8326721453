import { Injectable } from '@nestjs/common';
import { CompanyFacade, message, PartnersFacade } from '../../../api/v1/index.js';
import { minorUnits } from '../../../platform/decimal/index.js';
import { amountPattern, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Field, invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { code, Records } from '../../../platform/records/index.js';
import { AGEING, KINDS_BY_SIDE, OPEN_ON_THE_DAY } from '../statements/ageing.js';
import { ClosingDay } from '../statements/days.js';

class StatementParameters extends ClosingDay {
  @Field(code()) partnerCode!: string;
}

/** `$1` is the day, `$2` and `$3` are the kinds that are owed and that count against them, and `$4` the partner. */
const OPEN_ITEMS = `
  SELECT kind, number, date, due_date AS "dueDate", currency_code AS "currencyCode",
    CASE WHEN kind = $2 AND due_date < $1 THEN $1::date - due_date END AS "daysOverdue",
    total * sign AS total, open.own_amount * sign AS "openAmount", open.amount * sign AS "companyOpenAmount"
  FROM (
    SELECT id, sum(amount) AS amount, sum(own_amount) AS own_amount FROM (${OPEN_ON_THE_DAY}) documents
    WHERE kind IN ($2, $3) AND partner_code = $4 GROUP BY id) open
  JOIN finance__invoice USING (id), LATERAL (SELECT CASE kind WHEN $2 THEN 1 ELSE -1 END AS sign) signed
  WHERE open.own_amount <> 0 ORDER BY date, number`;

const NOTHING_OPEN = { notDue: '0', upTo30: '0', upTo60: '0', upTo90: '0', over90: '0', total: '0' };

/** What one customer owed at the end of a day. */
@Injectable()
export class CustomerStatement {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly partners: PartnersFacade,
    private readonly records: Records,
    sources: DocumentSources,
  ) {
    sources.register({
      key: 'finance.customer-statement',
      permission: 'finance.invoice.read',
      parameters: StatementParameters,
      read: (parameters, { currencyCode }) => this.read(parameters, currencyCode),
    });
  }

  private async read({ partnerCode, date }: StatementParameters, companyCurrency: string): Promise<DocumentContent> {
    const [partner] = await this.partners.findPartners([partnerCode]);
    if (!partner)
      throw invalidFields([
        { field: 'partnerCode', message: message('partners.partner.unknown', { code: partnerCode }) },
      ]);
    const day = await this.company.dayOf(date);
    const receivables = [day, ...KINDS_BY_SIDE.RECEIVABLES];
    const items = await this.database.query<{ currencyCode: string }>(OPEN_ITEMS, [...receivables, partnerCode]);
    const params = [...receivables, minorUnits(companyCurrency), partnerCode];
    const [ageing = NOTHING_OPEN] = await this.records.where(AGEING, 'record.partner_code = $5', params);
    const inBooks = { companyCurrency, companyPattern: amountPattern(companyCurrency) };
    const hasForeign = items.some(({ currencyCode }) => currencyCode !== companyCurrency);
    return {
      recipient: { name: partner.name, address: partner.billingAddress, locale: partner.locale },
      facts: [
        { label: 'asOf', day },
        { label: 'customer', text: partnerCode },
        { label: 'paymentTerms', text: partner.paymentTerms?.name },
      ],
      rows: items.map((item) => ({ ...item, amountPattern: amountPattern(item.currencyCode), hasForeign, ...inBooks })),
      datasets: { ageing: [{ ...ageing, ...inBooks }] },
    };
  }
}
