import { Injectable } from '@nestjs/common';
import { CompanyFacade, message } from '../../../api/v1/index.js';
import { Decimal, type Numeric } from '../../../platform/decimal/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import type { JournalReversal } from '../journal/entry-shapes.js';
import { Journal } from '../journal/journal.js';
import { withExchangeDifference } from '../journal/postings.js';
import { Reversals, type Booked } from '../journal/reversals.js';
import type { CreditApplication } from './invoice-requests.js';
import { INVOICES, type Invoice } from './invoice-shapes.js';
import { KINDS } from './kinds.js';
import { OpenAmounts, requireOpenAmount } from './open-amounts.js';

/** An amount of a credit note that settles an invoice, and what it stands at in the books on either side. */
interface SetOff {
  readonly amount: Numeric;
  readonly creditValue: Numeric;
  readonly invoiceValue: Numeric;
}

const OPPOSITES_OF_SET_OFFS = `
  SELECT invoice_id AS "invoiceId", date, journal_entry_id AS "journalEntryId",
    -amount AS amount, -credit_value AS "creditValue", -invoice_value AS "invoiceValue"
  FROM finance__set_off WHERE credit_id = $1 ORDER BY id`;

function isCreditable(invoice: Invoice, credit: Invoice): boolean {
  return (
    invoice.kind === KINDS[credit.kind].credits &&
    invoice.partnerCode === credit.partnerCode &&
    invoice.currencyCode === credit.currencyCode
  );
}

/** Sets credit notes against invoices and bills. Each method answers with the credit note as it is afterwards. */
@Injectable()
export class SetOffs {
  constructor(
    private readonly company: CompanyFacade,
    private readonly database: Database,
    private readonly journal: Journal,
    private readonly openAmounts: OpenAmounts,
    private readonly records: Records,
    private readonly reversals: Reversals,
  ) {}

  async apply(creditId: string, application: CreditApplication): Promise<Invoice> {
    const credit = await this.records.lock(INVOICES, creditId);
    const [found] = await this.records.where(INVOICES, 'record.id = $1', [application.invoiceId]);
    if (!found || !isCreditable(found, credit)) {
      const problem = message('finance.credit.mismatch', { number: credit.number });
      throw invalidFields([{ field: 'invoiceId', message: problem }]);
    }
    const invoice = await this.records.lock(INVOICES, found.id);
    const amount = application.amount ?? mostOf(credit, invoice);
    for (const document of [credit, invoice]) requireOpenAmount(document, amount);
    return this.setOff(credit, invoice, amount, await this.company.dayOf(application.date));
  }

  /** As far as it goes, in the order of the invoices, which must be locked. */
  async spread(newCredit: Invoice, invoices: readonly Invoice[]): Promise<Invoice> {
    let credit = newCredit;
    for (const invoice of invoices.filter((candidate) => isCreditable(candidate, newCredit))) {
      const amount = mostOf(credit, invoice);
      if (amount !== '0') credit = await this.setOff(credit, invoice, amount, credit.date);
    }
    return credit;
  }

  /** Opens the invoices again that a locked credit note has settled. */
  async undoAll(locked: Invoice, request: JournalReversal): Promise<Invoice> {
    type Opposite = SetOff & Booked & { readonly invoiceId: string };
    let credit = locked;
    for (const opposite of await this.database.query<Opposite>(OPPOSITES_OF_SET_OFFS, [credit.id])) {
      const invoice = await this.records.lock(INVOICES, opposite.invoiceId);
      const { date } = await this.reversals.reverse(opposite, request);
      credit = await this.settleBoth(credit, invoice, opposite, date);
    }
    return credit;
  }

  private async setOff(credit: Invoice, invoice: Invoice, amount: string, date: string): Promise<Invoice> {
    const creditValue = await this.openAmounts.bookedValueOf(credit, amount);
    const invoiceValue = await this.openAmounts.bookedValueOf(invoice, amount);
    const { controlRole, sign } = KINDS[invoice.kind];
    // Both stand on one account, so only a difference between their rates needs booking.
    const difference = { role: controlRole, amount: creditValue.minus(invoiceValue).times(sign) };
    const source = { sourceType: 'Invoice', sourceCode: credit.number, partnerCode: credit.partnerCode };
    const entryId = await this.journal.post({ ...source, date, postings: withExchangeDifference([difference]) });
    await this.database.query(
      `INSERT INTO finance__set_off (credit_id, invoice_id, date, amount, credit_value, invoice_value, journal_entry_id)
       VALUES ($1, $2, $3, $4, $5, $6, $7)`,
      [credit.id, invoice.id, date, amount, creditValue.toFixed(), invoiceValue.toFixed(), entryId],
    );
    return this.settleBoth(credit, invoice, { amount, creditValue, invoiceValue }, date);
  }

  private async settleBoth(credit: Invoice, invoice: Invoice, setOff: SetOff, date: string): Promise<Invoice> {
    const { amount, creditValue, invoiceValue } = setOff;
    await this.openAmounts.settle(invoice, { date, amount, companyAmount: invoiceValue });
    return this.openAmounts.settle(credit, { date, amount, companyAmount: creditValue });
  }
}

const mostOf = (credit: Invoice, invoice: Invoice) => Decimal.min(credit.openAmount, invoice.openAmount).toFixed();
