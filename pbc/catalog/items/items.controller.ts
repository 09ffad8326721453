import { Body, Controller, Patch, Post, Query } from '@nestjs/common';
import { Describe, Id, Requires, type Form } from '../../../platform/http/index.js';
import { archivableRoutes } from '../../../platform/records/index.js';
import { ImportOptions, ImportRoute } from '../../../platform/tables/index.js';
import { NewItem, Item, ItemChange, ITEMS } from './item-shapes.js';
import { Items } from './items.js';

@Controller('catalog/items')
export class ItemsController extends archivableRoutes(ITEMS, 'catalog.item') {
  constructor(private readonly items: Items) {
    super();
  }

  @Post()
  @Requires('catalog.item.create')
  @Describe('Create an item', Item)
  create(@Body() item: NewItem) {
    return this.items.create(item);
  }

  @Patch(':id')
  @Requires('catalog.item.update')
  @Describe('Change an item', Item)
  update(@Id() id: string, @Body() change: ItemChange) {
    return this.items.update(id, change);
  }

  @ImportRoute('import', 'Create and update items from a CSV or XLSX file')
  @Requires('catalog.item.import')
  import(@Body() form: Form, @Query() options: ImportOptions) {
    return this.items.import(form, options);
  }
}
