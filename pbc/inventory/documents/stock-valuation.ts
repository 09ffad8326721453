import { Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { amountPattern, DocumentSources, pricePattern } from '../../../platform/documents/index.js';
import { date, Optional } from '../../../platform/http/index.js';
import { Lists } from '../../../platform/records/index.js';
import { VALUATION } from '../balances/balance-lists.js';

class ValuationDay {
  @Optional(date()) date?: string;
}

@Injectable()
export class StockValuationDocument {
  constructor(
    private readonly lists: Lists,
    private readonly sources: DocumentSources,
    company: CompanyFacade,
  ) {
    sources.register({
      key: 'inventory.valuation',
      permission: 'inventory.stock.read',
      parameters: ValuationDay,
      read: async (parameters, { currencyCode }) => {
        const day = await company.dayOf(parameters.date);
        const facts = [
          { label: 'asOf', day },
          { label: 'currency', text: currencyCode },
        ];
        return { facts, rows: this.rowsOf(day, currencyCode) };
      },
    });
  }

  private async *rowsOf(day: string, currencyCode: string): AsyncGenerator<object> {
    const patterns = { amountPattern: amountPattern(currencyCode), pricePattern: pricePattern(currencyCode) };
    for await (const batch of this.lists.batches(VALUATION, { params: [day] })) {
      const items = await this.sources.itemsByCode(batch.map(({ itemCode }) => itemCode));
      yield* batch.map((row) => ({ ...row, description: items.get(row.itemCode)?.name, ...patterns }));
    }
  }
}
