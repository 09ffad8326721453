import type { ListDefinition } from '../../../platform/records/index.js';
import { unitCostOf } from '../balances/balance-lists.js';
import { CORRECTED_VALUE, IS_REVERSED } from '../ledger/stored-movements.js';
import { LedgerCorrection, LedgerMovement } from './movement-shapes.js';

export const MOVEMENTS: ListDefinition<LedgerMovement> = {
  name: 'stock-movements',
  shape: LedgerMovement,
  table: 'inventory__movement',
  sql: {
    direction: `CASE WHEN record.quantity > 0 THEN 'IN' ELSE 'OUT' END`,
    quantity: 'abs(record.quantity)',
    unitCost: unitCostOf(CORRECTED_VALUE, 'record.quantity'),
    value: `abs(${CORRECTED_VALUE})`,
    postedValue: 'abs(record.value)',
    reversed: IS_REVERSED,
  },
  search: ['itemCode', 'locationCode', 'referenceCode', 'note'],
  order: '-date,-sequence',
};

export const CORRECTIONS: ListDefinition<LedgerCorrection> = {
  name: 'stock-corrections',
  shape: LedgerCorrection,
  table: 'inventory__correction',
  joins: 'JOIN inventory__movement movement ON movement.id = record.movement_id',
  sql: { reason: 'movement.reason', referenceCode: 'movement.reference_code' },
  search: ['itemCode', 'referenceCode'],
  order: '-sequence',
};
