import { Controller, Get, Query } from '@nestjs/common';
import { ReportLibraryFacade } from '../../../api/v1/index.js';
import { DocumentQuery, sendDocument } from '../../../platform/documents/index.js';
import { bytes, Describe, Id, OwnTransaction, Requires, type Answer } from '../../../platform/http/index.js';
import { Records } from '../../../platform/records/index.js';
import { INVOICES } from '../invoices/invoice-shapes.js';
import { OriginalInvoices, reportOf } from './original-invoices.js';

@Controller('finance/invoices')
export class InvoiceDocumentController {
  constructor(
    private readonly library: ReportLibraryFacade,
    private readonly originals: OriginalInvoices,
    private readonly records: Records,
  ) {}

  @Get(':id/document')
  @Requires('finance.invoice.read')
  @OwnTransaction()
  @Describe('Get the PDF, which never changes. Another format, a language or a paper gives a marked copy', bytes())
  async get(@Id() recordId: string, @Query() { format = 'pdf', language, paper }: DocumentQuery): Promise<Answer> {
    const invoice = await this.records.get(INVOICES, recordId);
    const document =
      format === 'pdf' && !language && !paper
        ? await this.originals.of(invoice)
        : await this.library.render({ path: reportOf(invoice), recordId, format, parameters: { language, paper } });
    return sendDocument(document, invoice.number);
  }
}
