import { message } from '../../../api/v1/index.js';
import { Field, listOf, nullable, Optional, text } from '../../../platform/http/index.js';
import {
  ArchivableRecord,
  code,
  combine,
  number,
  partial,
  positive,
  VersionCheck,
  type RecordKind,
} from '../../../platform/records/index.js';
import { withNumbers } from '../../../platform/records/lists/computed-fields.js';

export const MAX_MATERIALS = 1000;

export class Material {
  @Field(code()) itemCode!: string;
  @Field(positive()) quantity!: string;
  @Optional(code(), "The item's base unit if left out.") uomCode?: string;
}

class BillContent {
  @Optional(positive(), 'How many base units the components make. 1 if left out.') quantity?: string;
  @Field(listOf(Material, { min: 1, max: MAX_MATERIALS }), 'A change replaces the list.') components!: Material[];
  @Optional(nullable(code()), 'The steps of making it.') routingCode?: string | null;
  @Optional(nullable(text({ min: 0, max: 4000 }))) note?: string | null;
}

export class NewBill extends BillContent {
  @Field(code(), 'What is made. It has one bill at a time, besides archived ones.') itemCode!: string;
}

export class BillChange extends combine(partial(BillContent), VersionCheck) {}

class Component {
  @Field(code()) itemCode!: string;
  @Field(number()) quantity!: number;
  @Field(code()) uomCode!: string;
  @Field(number(), "In the item's base unit.") baseQuantity!: number;
}

export class BillOfMaterials extends ArchivableRecord {
  @Field(code()) itemCode!: string;
  @Field(number()) quantity!: number;
  @Field(listOf(Component)) components!: Component[];
  @Field(nullable(code())) routingCode!: string | null;
  @Field(nullable(text({ min: 0, max: 4000 }))) note!: string | null;
}

export const BILLS: RecordKind<BillOfMaterials> = {
  name: 'bills-of-materials',
  noun: message('production.bill.noun'),
  shape: BillOfMaterials,
  table: 'production__bill',
  sql: { components: withNumbers('record.components', 'quantity', 'baseQuantity') },
  search: ['itemCode', 'note'],
  order: 'itemCode,id',
};
