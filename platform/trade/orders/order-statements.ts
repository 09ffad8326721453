import { answerColumns, columnName, sourceOf } from '../../records/lists/list-definition.js';
import type { TradeSide } from '../trade-side.js';

const NOTES = ['deliveryDate', 'validUntil', 'reference', 'note', 'ext'];
const TERMS = ['partnerCode', 'date', 'currencyCode', 'pricesIncludeTax', 'netTotal', 'taxTotal', 'total'];
const LINE_ITEM = ['lineNo', 'itemCode', 'itemType', 'description', 'quantity', 'uomCode', 'baseQuantity'];
const LINE_PRICE = ['unitPrice', 'discountPercent', 'taxPercent', 'netAmount', 'taxAmount'];
const LINE_PROGRESS = ['deliveredQuantity', 'returnedQuantity', 'invoicedQuantity', 'invoicedNet', 'invoicedTax'];

const columns = (fields: readonly string[]) => fields.map(columnName).join(', ');
const selected = (fields: readonly string[]) => fields.map((field) => `${columnName(field)} AS "${field}"`).join(', ');

/** Every order takes this path, so each statement is named, and planned once for a connection. Rows come as JSON. */
export function orderStatements({ module, orders }: TradeSide) {
  const [order, line] = [`${module}__order`, `${module}__line`];
  const named = (name: string, text: string) => ({ name: `${module}-${name}`, text });
  const head = `SELECT ${selected(['id', 'code', 'version', 'status', 'invoiceStatus', ...TERMS, ...NOTES])} FROM ${order}`;
  const newOrder = columns(['code', 'partnerName', ...TERMS, ...NOTES]);
  const newLine = columns([...LINE_ITEM, ...LINE_PRICE]);
  return {
    find: named('find', `${head} WHERE code = $1`),
    lock: named('lock', `${head} WHERE id = $1 FOR NO KEY UPDATE`),
    lines: named(
      'lines',
      `SELECT id, ${selected([...LINE_ITEM, ...LINE_PRICE, ...LINE_PROGRESS])} FROM ${line}
       WHERE order_id = $1 ORDER BY line_no`,
    ),
    answer: named('answer', `SELECT ${answerColumns(orders)} FROM ${sourceOf(orders)} WHERE id = $1`),
    insert: named(
      'insert',
      `INSERT INTO ${order} (${newOrder}) SELECT ${newOrder} FROM json_populate_record(NULL::${order}, $1)
       ON CONFLICT (code) DO NOTHING RETURNING id`,
    ),
    insertLines: named(
      'insert-lines',
      `INSERT INTO ${line} (order_id, ${newLine}) SELECT $1, ${newLine} FROM json_populate_recordset(NULL::${line}, $2)`,
    ),
    deleteLines: `DELETE FROM ${line} WHERE order_id = $1`,
    saveProgress: named(
      'save-progress',
      `WITH saved AS (
         UPDATE ${line} line
         SET (${columns(LINE_PROGRESS)}) = (${LINE_PROGRESS.map((field) => `given.${columnName(field)}`).join(', ')})
         FROM json_populate_recordset(NULL::${line}, $4) given
         WHERE line.order_id = $1 AND line.line_no = given.line_no)
       UPDATE ${order} SET status = $2, invoice_status = $3, version = version + 1, updated_at = now() WHERE id = $1`,
    ),
  };
}
