import type { Message, TradeOrder } from '../../../api/v1/index.js';
import { StateTable } from '../../records/index.js';

type Status = TradeOrder['status'];

/** A side's own words. Its actions are named as its routes are. */
interface Wording {
  readonly noun: Message;
  readonly deliver: string;
  readonly invoice: string;
  readonly partlyDelivered: Status;
  readonly delivered: Status;
}

export interface OrderStates extends Wording {
  readonly all: readonly Status[];
  readonly table: StateTable<Status, string>;
}

export function orderStates(wording: Wording): OrderStates {
  const { partlyDelivered, delivered } = wording;
  const underWay: Status[] = [partlyDelivered, delivered, 'CLOSED'];
  const table = new StateTable<Status, string>(wording.noun, {
    edit: ['DRAFT', 'QUOTED'],
    quote: ['DRAFT'],
    confirm: ['DRAFT', 'QUOTED'],
    [wording.deliver]: ['CONFIRMED', partlyDelivered],
    [wording.invoice]: ['CONFIRMED', ...underWay],
    return: underWay,
    credit: ['CONFIRMED', ...underWay],
    close: [partlyDelivered],
    cancel: ['DRAFT', 'QUOTED', 'CONFIRMED'],
  });
  return { ...wording, table, all: ['DRAFT', 'QUOTED', 'CONFIRMED', ...underWay, 'CANCELLED'] };
}
