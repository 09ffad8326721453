import { message, type FieldProblemInput } from '../../../api/v1/index.js';
import type { Database } from '../../../platform/persistence/database.js';
import { CodeBook } from '../../../platform/records/index.js';
import { baseUnitsPer, type UnitSize } from '../units/convert-units.js';
import type { NewItem } from './item-shapes.js';

const PIECE = { code: 'ea', words: ['pc', 'pcs', 'piece', 'pieces', 'St', 'Stk', 'Stück', '个', '件'] };

type StoredUnit = UnitSize & { readonly name: string; readonly archived: boolean };

/** The units and tax rates that items may name. There are few, so all are read at once. */
export class ItemReferences {
  private constructor(
    readonly units: CodeBook<StoredUnit>,
    readonly taxRates: CodeBook,
  ) {}

  static async load(database: Database): Promise<ItemReferences> {
    const units = await database.query<StoredUnit>(
      'SELECT code, name, archived, dimension, factor, divisor FROM catalog__uom',
    );
    const taxRates = await CodeBook.load(database, 'catalog__tax_rate', message('catalog.tax-rate.noun'));
    return new ItemReferences(new CodeBook(units, message('catalog.uom.noun'), [PIECE]), taxRates);
  }

  /** What an item names already is not checked again, so it can be sent back whole after its tax rate is archived. */
  problemsOf(change: Partial<NewItem>, stored?: NewItem): FieldProblemInput[] {
    const { baseUomCode = stored?.baseUomCode ?? '', taxRateCode, units = [] } = change;
    return [
      ...this.units.problemsWith('baseUomCode', change.baseUomCode),
      ...this.taxRates.problemsWith('taxRateCode', taxRateCode === stored?.taxRateCode ? null : taxRateCode),
      ...units.flatMap(({ uomCode }, index) => {
        const field = `units[${index}].uomCode`;
        // A second way to the base unit could disagree with the first.
        if (baseUnitsPer(uomCode, { baseUomCode, units: units.slice(0, index) }, this.units.byCode)) {
          return [{ field, message: message('catalog.uom.converts-already', { uomCode, baseUomCode }) }];
        }
        return stored?.units?.some((unit) => unit.uomCode === uomCode) ? [] : this.units.problemsWith(field, uomCode);
      }),
    ];
  }
}
