import { Body, Controller, Query } from '@nestjs/common';
import { Requires, type Form } from '../../../platform/http/index.js';
import { Importer, ImportOptions, ImportRoute } from '../../../platform/tables/index.js';
import { OPENING_FILE } from './opening-file.js';
import { OpeningStock } from './opening-stock.js';

@Controller('inventory/opening-stock')
export class OpeningStockController {
  constructor(
    private readonly importer: Importer,
    private readonly openingStock: OpeningStock,
  ) {}

  @ImportRoute('import', 'Book opening stock from a CSV or XLSX file')
  @Requires('inventory.opening-stock.import')
  import(@Body() form: Form, @Query() options: ImportOptions) {
    return this.importer.run(OPENING_FILE, form, options, (rows) => this.openingStock.store(rows));
  }
}
