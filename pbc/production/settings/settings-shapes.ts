import { message } from '../../../api/v1/index.js';
import { Field, oneOf } from '../../../platform/http/index.js';
import { combine, partial, StoredRecord, VersionCheck, type RecordKind } from '../../../platform/records/index.js';

interface SoldGood {
  readonly hasBill: boolean;
  /** Asks the catalog, so only a rule that needs it calls it. */
  isBought(): Promise<boolean>;
}

/** Which goods on a confirmed sales order get a work order. */
export const MAKE_RULES = {
  EVERY_GOOD: () => true,
  UNLESS_BOUGHT: async (good) => good.hasBill || !(await good.isBought()),
  WITH_BILL: (good) => good.hasBill,
  NOTHING: () => false,
} satisfies Record<string, (good: SoldGood) => boolean | Promise<boolean>>;

class Choices {
  @Field(oneOf(Object.keys(MAKE_RULES)), 'Which goods on a confirmed sales order get a work order.')
  workOrdersFor!: keyof typeof MAKE_RULES;
}

export class ProductionSettingsChange extends combine(partial(Choices), VersionCheck) {}

export class ProductionSettings extends combine(StoredRecord, Choices) {}

export const SETTINGS: RecordKind<ProductionSettings> = {
  name: 'production-settings',
  noun: message('production.settings.noun'),
  shape: ProductionSettings,
  table: 'production__settings',
  order: 'id',
};
