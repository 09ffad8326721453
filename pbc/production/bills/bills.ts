import { Injectable } from '@nestjs/common';
import { ConflictError, message } from '../../../api/v1/index.js';
import { invalidFields } from '../../../platform/http/index.js';
import { Database } from '../../../platform/persistence/database.js';
import { CodeBook, Records, type VersionCheck } from '../../../platform/records/index.js';
import { Goods } from '../goods.js';
import { ROUTINGS, type NewOperation } from '../routings/routing-shapes.js';
import { BILLS, type BillChange, type BillOfMaterials, type Material, type NewBill } from './bill-shapes.js';
import { findCycle } from './find-cycle.js';

/** An item's bill of materials with its routing. */
export interface Recipe {
  readonly itemCode: string;
  readonly quantity: string;
  readonly components: readonly { readonly itemCode: string; readonly baseQuantity: string }[];
  readonly operations: readonly NewOperation[];
}

const RECIPES = {
  name: 'production-recipes',
  text: `SELECT item_code AS "itemCode", quantity, components, coalesce(operations, '[]') AS operations
         FROM production__bill bill LEFT JOIN production__routing routing ON routing.code = routing_code
         WHERE item_code = ANY($1) AND NOT bill.archived`,
};

const BILLS_BELOW = `
  WITH RECURSIVE reached (code) AS (
    SELECT $1::text
    UNION
    SELECT component->>'itemCode'
    FROM reached JOIN production__bill ON item_code = code AND NOT archived, jsonb_array_elements(components) component)
  SELECT code, jsonb_path_query_array(components, '$[*].itemCode') AS components
  FROM reached JOIN production__bill ON item_code = code AND NOT archived`;

@Injectable()
export class Bills {
  constructor(
    private readonly database: Database,
    private readonly records: Records,
    private readonly goods: Goods,
  ) {}

  /** By item, for those that have a bill. */
  async recipesOf(itemCodes: readonly string[]): Promise<Map<string, Recipe>> {
    const recipes = await this.database.query<Recipe>(RECIPES, [itemCodes]);
    return new Map(recipes.map((recipe) => [recipe.itemCode, recipe]));
  }

  async create(bill: NewBill): Promise<BillOfMaterials> {
    await this.goods.requireOutput(bill.itemCode, 'itemCode');
    await this.requireRouting(bill.routingCode);
    const components = await this.measure(bill.components);
    return this.withoutCycle(async () => {
      await this.refuseSecond(bill.itemCode);
      return this.records.create(BILLS, { ...bill, components });
    });
  }

  update(id: string, change: BillChange): Promise<BillOfMaterials> {
    return this.withoutCycle(async () => {
      const bill = await this.records.lock(BILLS, id, change);
      if (change.routingCode !== bill.routingCode) await this.requireRouting(change.routingCode);
      const components = change.components && (await this.measure(change.components));
      return this.records.save(BILLS, bill, { ...change, components });
    });
  }

  restore(id: string, check: VersionCheck): Promise<BillOfMaterials> {
    return this.withoutCycle(async () => {
      const bill = await this.records.lock(BILLS, id, check);
      if (bill.archived) await this.refuseSecond(bill.itemCode);
      return this.records.save(BILLS, bill, { archived: false });
    });
  }

  private async withoutCycle(write: () => Promise<BillOfMaterials>): Promise<BillOfMaterials> {
    // Writers take turns, as two bills that are each harmless could close a cycle together.
    await this.database.query(`SELECT pg_advisory_xact_lock(hashtextextended('production__bill', 0))`);
    const bill = await write();
    const below = await this.database.query<{ code: string; components: string[] }>(BILLS_BELOW, [bill.itemCode]);
    const cycle = findCycle(bill.itemCode, new Map(below.map(({ code, components }) => [code, components])));
    if (cycle)
      throw new ConflictError(message('production.bill.cycle', { itemCode: bill.itemCode, chain: cycle.join(' → ') }));
    return bill;
  }

  private async refuseSecond(itemCode: string): Promise<void> {
    const recipes = await this.recipesOf([itemCode]);
    if (recipes.size > 0) throw new ConflictError(message('production.bill.second', { itemCode }));
  }

  private async measure(components: readonly Material[]): Promise<object[]> {
    const measured = await this.goods.measure(components, 'components');
    return measured.map(({ itemCode, quantity, uomCode, baseQuantity }) => ({
      itemCode,
      quantity,
      uomCode,
      baseQuantity,
    }));
  }

  private async requireRouting(code: string | null | undefined): Promise<void> {
    if (!code) return;
    const routings = await CodeBook.load(this.database, ROUTINGS.table, ROUTINGS.noun);
    const problems = routings.problemsWith('routingCode', code);
    if (problems.length > 0) throw invalidFields(problems);
  }
}
