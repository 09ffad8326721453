import { Injectable } from '@nestjs/common';
import { sum, toMoney, type Amounts } from '../../../platform/decimal/index.js';
import { Database } from '../../../platform/persistence/database.js';
import type { Invoice, InvoiceLine, InvoiceTax, InvoiceWithLines } from './invoice-shapes.js';

/** A line with nothing left to look up. */
export interface CompleteLine {
  readonly itemCode: string | null;
  readonly description: string;
  readonly quantity: string;
  readonly uomCode: string | null;
  readonly unitPrice: string;
  readonly discountPercent: string;
  readonly taxPercent: string;
  readonly accountCode: string | null;
  readonly orderLine: number | null;
  readonly receivedValue: string | null;
}

export type StoredLine = CompleteLine & Amounts;

@Injectable()
export class InvoiceLines {
  constructor(private readonly database: Database) {}

  of(invoice: Invoice): Promise<StoredLine[]> {
    return this.database.query<StoredLine>(
      `SELECT item_code AS "itemCode", description, quantity, uom_code AS "uomCode", unit_price AS "unitPrice",
         discount_percent AS "discountPercent", tax_percent AS "taxPercent", net_amount AS "netAmount",
         tax_amount AS "taxAmount", gross_amount AS "grossAmount", account_code AS "accountCode",
         order_line AS "orderLine", received_value AS "receivedValue"
       FROM finance__invoice_line WHERE invoice_id = $1 ORDER BY position`,
      [invoice.id],
    );
  }

  async addTo(invoice: Invoice): Promise<InvoiceWithLines> {
    return withLines(invoice, await this.of(invoice));
  }
}

export function withLines(invoice: Invoice, stored: readonly StoredLine[]): InvoiceWithLines {
  const lines = stored.map((line, index) => ({
    position: index + 1,
    ...line,
    quantity: Number(line.quantity),
    discountPercent: Number(line.discountPercent),
    taxPercent: Number(line.taxPercent),
  }));
  return { ...invoice, lines, taxes: taxesOf(lines, invoice.currencyCode) };
}

function taxesOf(lines: readonly InvoiceLine[], currencyCode: string): InvoiceTax[] {
  const rates = [...new Set(lines.map(({ taxPercent }) => taxPercent))].sort((one, other) => one - other);
  return rates.map((taxPercent) => {
    const taxed = lines.filter((line) => line.taxPercent === taxPercent);
    return { taxPercent, ...addUp(taxed, currencyCode) };
  });
}

export function addUp(lines: readonly Amounts[], currencyCode: string): Amounts {
  const totalOf = (column: keyof Amounts) => toMoney(sum(lines.map((line) => line[column])), currencyCode);
  return { netAmount: totalOf('netAmount'), taxAmount: totalOf('taxAmount'), grossAmount: totalOf('grossAmount') };
}
