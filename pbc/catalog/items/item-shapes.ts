import { message, type ItemType } from '../../../api/v1/index.js';
import {
  anyObject,
  boolean,
  Field,
  listOf,
  nullable,
  oneOf,
  Optional,
  text,
  type FieldType,
} from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  notNegative,
  partial,
  positive,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';

const MAX_UNITS = 20;

/** Short enough to be exact as a JSON number, which is how it is stored and sent back. */
function ratioSide(): FieldType {
  const given = positive({ digits: 9, places: 6 });
  const asText = (value: unknown) => given.convert?.(value);
  return {
    ...given,
    convert: (value) => (given.accepts(asText(value)) ? Number(value) : value),
    accepts: (value) => given.accepts(asText(value)),
  };
}

export class ItemUnit {
  @Field(code()) uomCode!: string;
  @Field(ratioSide(), 'So many of this unit…') quantity!: number;
  @Field(ratioSide(), '…are so many of the base unit.') baseQuantity!: number;
}

class ItemCode {
  @Field(code(), 'It never changes.') code!: string;
}

class ItemName {
  @Field(text()) name!: string;
}

class ItemNature {
  @Field(oneOf(['GOOD', 'SERVICE']), 'Only a good is kept in stock. It never changes.') itemType!: ItemType;
  @Field(code(), 'The unit of its stock. It never changes.') baseUomCode!: string;
}

class ItemDetails {
  @Optional(nullable(text({ min: 0, max: 4000 }))) description?: string | null;
  @Optional(nullable(code())) barcode?: string | null;
  @Optional(nullable(notNegative()), "Net, for one base unit, in the company's currency.") salesPrice?: string | null;
  @Optional(nullable(notNegative()), "Net, for one base unit, in the company's currency.") purchasePrice?:
    string | null;
  @Optional(nullable(code())) taxRateCode?: string | null;
  @Optional(listOf(ItemUnit, { max: MAX_UNITS }), 'Conversions that hold for this item alone.') units?: ItemUnit[];
  @Optional(anyObject(), 'Custom fields.') ext?: object;
}

export class NewItem extends combine(ItemCode, ItemName, ItemNature, ItemDetails) {}

export class ItemChange extends combine(partial(ItemName), ItemDetails, VersionCheck) {}

export class ImportedItem extends combine(ItemCode, partial(ItemName), partial(ItemNature), ItemDetails) {
  @Optional(boolean()) archived?: boolean;
}

export class Item extends combine(ArchivableRecord, NewItem) {}

export const ITEMS: RecordKind<Item> = {
  name: 'items',
  noun: message('catalog.item.noun'),
  entity: 'Item',
  shape: Item,
  table: 'catalog__item',
  search: ['code', 'name', 'description', 'barcode'],
  order: 'code',
};
