import { Controller, Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { Decimal } from '../../../platform/decimal/index.js';
import { documentRoute, DocumentSources, type DocumentContent } from '../../../platform/documents/index.js';
import { Records } from '../../../platform/records/index.js';
import { INSPECTIONS } from '../inspections/inspection-shapes.js';

const PERMISSIONS = 'quality.inspection';

@Controller('quality/inspections')
export class CertificateController extends documentRoute(INSPECTIONS, PERMISSIONS, ({ code }) => ({
  path: 'quality/certificate',
  name: code,
})) {}

@Injectable()
export class Certificate {
  constructor(
    private readonly company: CompanyFacade,
    private readonly records: Records,
    private readonly sources: DocumentSources,
  ) {
    sources.registerRecord(PERMISSIONS, (id) => this.read(id));
  }

  private async read(id: string): Promise<DocumentContent> {
    const inspection = await this.records.get(INSPECTIONS, id);
    const { status, itemCode, quantity, rejectedQuantity, uomCode, decidedAt } = inspection;
    const description = (await this.sources.itemsByCode([itemCode])).get(itemCode)?.name;
    const isJudged = status !== 'PENDING' && status !== 'CANCELLED';
    const acceptedQuantity = Decimal.sub(quantity, rejectedQuantity).toFixed();
    return {
      number: inspection.code,
      facts: [
        { label: 'status', term: `status.${status}` },
        { label: 'date', day: decidedAt && (await this.company.dayOf(decidedAt.toISOString())) },
        { label: 'order', text: inspection.sourceCode },
        { label: 'inspector', text: isJudged ? inspection.decidedBy?.replace(/^user:/, '') : null },
      ],
      note: inspection.note,
      rows: [
        { status, itemCode, description, quantity, uomCode, ...(isJudged && { acceptedQuantity, rejectedQuantity }) },
      ],
      datasets: { checks: inspection.checks },
    };
  }
}
