import { Injectable } from '@nestjs/common';
import { CompanyFacade, ConflictError, message } from '../../../api/v1/index.js';
import { Decimal, roundMoney, toMoney, type Numeric } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { requireMinorUnits } from '../currencies/amounts.js';
import { INVOICES, requireState, type Invoice } from './invoice-shapes.js';

/** By how much a document's open amount falls. Negative amounts open it again. */
export interface Settlement {
  readonly date: string;
  readonly amount: Numeric;
  /** What that amount stands at on the control account. */
  readonly companyAmount: Numeric;
}

/** @throws ValidationError or ConflictError, unless this much of the document can be settled. */
export function requireOpenAmount(invoice: Invoice, amount: string): void {
  const { number, openAmount, currencyCode } = invoice;
  requireMinorUnits('amount', amount, currencyCode);
  requireState('settle', invoice);
  if (new Decimal(amount).lte(openAmount)) return;
  const figures = { number, openAmount, currencyCode, amount: toMoney(amount, currencyCode) };
  throw new ConflictError(message('finance.invoice.over-paid', figures));
}

/** The only writer of open amounts. Every document that it is given must be locked. */
@Injectable()
export class OpenAmounts {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly records: Records,
  ) {}

  /** A share of what is left, not of the total, so that the last part takes exactly the rest. */
  async bookedValueOf({ openAmount, companyOpenAmount }: Invoice, amount: Numeric): Promise<Decimal> {
    const { currencyCode } = await this.company.profile();
    return roundMoney(Decimal.mul(companyOpenAmount, amount).div(openAmount), currencyCode);
  }

  async settle(invoice: Invoice, settlement: Settlement, change: { cancelledOn?: string } = {}): Promise<Invoice> {
    const { currencyCode } = await this.company.profile();
    const amount = toMoney(settlement.amount, invoice.currencyCode);
    const companyAmount = toMoney(settlement.companyAmount, currencyCode);
    await this.database.query(
      'INSERT INTO finance__settlement (invoice_id, date, amount, company_amount) VALUES ($1, $2, $3, $4)',
      [invoice.id, settlement.date, amount, companyAmount],
    );
    return this.records.save(INVOICES, invoice, {
      ...change,
      openAmount: toMoney(Decimal.sub(invoice.openAmount, amount), invoice.currencyCode),
      companyOpenAmount: toMoney(Decimal.sub(invoice.companyOpenAmount, companyAmount), currencyCode),
    });
  }
}
