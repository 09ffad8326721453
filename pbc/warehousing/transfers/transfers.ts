import { Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { Records, type VersionCheck } from '../../../platform/records/index.js';
import { DocumentChecks, type Goods } from '../documents/document-checks.js';
import { StockDocuments } from '../documents/stock-documents.js';
import { TRANSFERS, type NewTransfer, type Transfer, type TransferChange } from './transfer-shapes.js';

@Injectable()
export class Transfers {
  constructor(
    private readonly records: Records,
    private readonly company: CompanyFacade,
    private readonly checks: DocumentChecks,
    private readonly documents: StockDocuments,
  ) {}

  async create({ lines, date, ...values }: NewTransfer): Promise<Transfer> {
    const { fromLocationCode, toLocationCode } = values;
    await this.checks.requireLocations({ fromLocationCode, toLocationCode });
    const goods = await this.checks.measureGoods(lines);
    return this.documents.create(TRANSFERS, { ...values, date: date && (await this.company.dayOf(date)) }, goods);
  }

  async update(id: string, { lines, date, ...change }: TransferChange): Promise<Transfer> {
    const transfer = await this.documents.lockFor('update', TRANSFERS, id, change);
    const { fromLocationCode = transfer.fromLocationCode, toLocationCode = transfer.toLocationCode } = change;
    await this.checks.requireLocations({ fromLocationCode, toLocationCode });
    if (lines) await this.documents.writeLines(TRANSFERS, id, await this.checks.measureGoods(lines));
    return this.records.save(TRANSFERS, transfer, { ...change, date: date && (await this.company.dayOf(date)) });
  }

  async confirm(id: string, check: VersionCheck): Promise<Transfer> {
    const transfer = await this.documents.lockFor('confirm', TRANSFERS, id, check);
    const { fromLocationCode: locationCode, toLocationCode } = transfer;
    const lines = await this.documents.readLines<Goods>(TRANSFERS, id, ['itemCode', 'uomCode', 'quantity']);
    const moves = lines.map((line) => ({ ...line, reason: 'TRANSFER' as const, locationCode, toLocationCode }));
    return this.documents.confirm(TRANSFERS, transfer, moves);
  }
}
