import { Injectable } from '@nestjs/common';
import { ReportLibraryFacade, type LibraryDocument } from '../../../api/v1/index.js';
import { PrivateFiles } from '../../../platform/files/private-files.js';
import { Database } from '../../../platform/persistence/database.js';
import { Records } from '../../../platform/records/index.js';
import { INVOICES, type Invoice } from '../invoices/invoice-shapes.js';
import { KINDS } from '../invoices/kinds.js';

export const reportOf = ({ kind }: Invoice) => (KINDS[kind].credits ? 'finance/credit-note' : 'finance/invoice');

/** Each posted document's one PDF. It is made at the first request, so that posting never waits for a render. */
@Injectable()
export class OriginalInvoices {
  constructor(
    private readonly database: Database,
    private readonly files: PrivateFiles,
    private readonly library: ReportLibraryFacade,
    private readonly records: Records,
  ) {}

  async of(invoice: Invoice): Promise<LibraryDocument> {
    const key = `invoices/${invoice.id}.pdf`;
    const { contentType, bytes } = (await this.files.get(key)) ?? (await this.make(invoice, key));
    return { format: 'pdf', contentType, bytes };
  }

  /** Of requests that render at once, the first to lock the invoice stores its PDF, and the others take that one. */
  private async make(invoice: Invoice, key: string) {
    const parameters = { IS_ORIGINAL: true };
    const rendered = await this.library.render({ path: reportOf(invoice), recordId: invoice.id, parameters });
    return this.database.transaction(async () => {
      await this.records.lock(INVOICES, invoice.id);
      const stored = await this.files.get(key);
      if (!stored) await this.files.put(key, rendered.contentType, rendered.bytes);
      return stored ?? rendered;
    });
  }
}
