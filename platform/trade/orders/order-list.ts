import type { Shape } from '../../http/shapes/field.js';
import { actionsByStatus } from '../../records/lists/computed-fields.js';
import { columnName, columnsOf } from '../../records/lists/list-definition.js';
import type { TradeSide } from '../trade-side.js';
import { OrderLine, type Order } from './order-shapes.js';
import type { OrderStates } from './order-states.js';

interface OrderListing {
  readonly name: string;
  readonly entity: string;
  readonly module: string;
  readonly shape: Shape<Order>;
  readonly states: OrderStates;
}

const LINE_FIELDS = columnsOf({ shape: OrderLine })
  .map(({ name, type }) => `'${name}', line.${columnName(name)}${type.schema.type === 'string' ? '::text' : ''}`)
  .join(', ');

export function orderList({ module, states, ...list }: OrderListing): TradeSide['orders'] {
  return {
    ...list,
    noun: states.noun,
    table: `${module}__order`,
    sql: {
      lines: `(SELECT json_agg(json_build_object(${LINE_FIELDS}) ORDER BY line_no)
               FROM ${module}__line line WHERE order_id = record.id)`,
      actions: actionsByStatus(states.table, states.all),
    },
    search: ['code', 'partnerCode', 'partnerName', 'reference'],
    order: '-date,-code',
  };
}
