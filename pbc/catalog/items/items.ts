import { Injectable } from '@nestjs/common';
import { CompanyFacade } from '../../../api/v1/index.js';
import { toPrice } from '../../../platform/decimal/index.js';
import { invalidFields, type Form } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { RecordImport, Records } from '../../../platform/records/index.js';
import { Importer, type ImportCounts, type ImportOptions, type ImportResult } from '../../../platform/tables/index.js';
import { ITEM_FILE } from './item-file.js';
import { ITEMS, type ImportedItem, type Item, type ItemChange, type NewItem } from './item-shapes.js';
import { ItemReferences } from './references.js';

@Injectable()
export class Items {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly company: CompanyFacade,
    private readonly importer: Importer,
    private readonly recordImport: RecordImport,
  ) {}

  async create(item: NewItem): Promise<Item> {
    return this.records.create(ITEMS, await this.checked(item));
  }

  async update(id: string, change: ItemChange): Promise<Item> {
    const stored = await this.records.lock(ITEMS, id, change);
    return this.records.save(ITEMS, stored, await this.checked(change, stored));
  }

  import(form: Form, options: ImportOptions): Promise<ImportResult> {
    return this.importer.run(ITEM_FILE, form, options, (rows) => this.storeImported(rows));
  }

  private async checked(values: Partial<NewItem>, stored?: Item): Promise<Partial<NewItem>> {
    const problems = (await ItemReferences.load(this.database)).problemsOf(values, stored);
    if (problems.length > 0) throw invalidFields(problems);
    return withPricesIn((await this.company.profile()).currencyCode, values);
  }

  private async storeImported(rows: readonly ImportedItem[]): Promise<ImportCounts> {
    const references = await ItemReferences.load(this.database);
    const { currencyCode } = await this.company.profile();
    const items = rows.map<ImportedItem>((row) => ({
      ...withPricesIn(currencyCode, row),
      baseUomCode: references.units.codeFor(row.baseUomCode),
      taxRateCode: references.taxRates.codeFor(row.taxRateCode),
    }));
    return this.recordImport.store(ITEMS, items, {
      defaults: { itemType: 'GOOD', baseUomCode: 'ea' },
      required: ['name'],
      fixed: ['itemType', 'baseUomCode'],
      problemsOf: (change, stored) => references.problemsOf(change, stored),
    });
  }
}

function withPricesIn<Values extends Partial<NewItem>>(currencyCode: string, values: Values): Values {
  const { salesPrice, purchasePrice } = values;
  return {
    ...values,
    salesPrice: salesPrice && toPrice(salesPrice, currencyCode),
    purchasePrice: purchasePrice && toPrice(purchasePrice, currencyCode),
  };
}
