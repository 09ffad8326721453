import type { StockReason } from '../../../api/v1/index.js';

export interface ReasonRule {
  readonly direction: 'in' | 'out' | 'across';
  /** `stated` falls back to the average where the document states no cost. */
  readonly cost: 'average' | 'stated' | 'shipments' | 'inputs' | 'none';
  /** The only reasons for which stock may leave a quarantine location. */
  readonly mayLeaveQuarantine?: true;
}

export const REASONS: Readonly<Record<StockReason, ReasonRule>> = {
  OPENING: { direction: 'in', cost: 'stated' },
  RECEIPT: { direction: 'in', cost: 'stated' },
  PURCHASE_RECEIPT: { direction: 'in', cost: 'stated' },
  COUNT_GAIN: { direction: 'in', cost: 'stated' },
  SALES_RETURN: { direction: 'in', cost: 'shipments' },
  PRODUCTION_OUTPUT: { direction: 'in', cost: 'inputs' },
  ISSUE: { direction: 'out', cost: 'average' },
  SHIPMENT: { direction: 'out', cost: 'average' },
  PRODUCTION_INPUT: { direction: 'out', cost: 'average' },
  SCRAP: { direction: 'out', cost: 'average', mayLeaveQuarantine: true },
  COUNT_LOSS: { direction: 'out', cost: 'average', mayLeaveQuarantine: true },
  PURCHASE_RETURN: { direction: 'out', cost: 'stated', mayLeaveQuarantine: true },
  TRANSFER: { direction: 'across', cost: 'none' },
  QUARANTINE: { direction: 'across', cost: 'none', mayLeaveQuarantine: true },
  RELEASE: { direction: 'across', cost: 'none', mayLeaveQuarantine: true },
};

export const REASON_NAMES = Object.keys(REASONS);
