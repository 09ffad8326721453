import { answerColumns, columnName, sourceOf } from '../../records/lists/list-definition.js';
import type { TradeSide } from '../trade-side.js';

const NOTES = ['deliveryDate', 'validUntil', 'reference', 'note', 'ext'];
const TERMS = ['partnerCode', 'date', 'currencyCode', 'pricesIncludeTax', 'netTotal', 'taxTotal', 'total'];
const LINE_ITEM = ['lineNo', 'itemCode', 'itemType', 'description', 'quantity', 'uomCode', 'baseQuantity'];
const LINE_PRICE = ['unitPrice', 'discountPercent', 'taxPercent', 'netAmount', 'taxAmount'];
const LINE_PROGRESS = ['deliveredQuantity', 'returnedQuantity', 'invoicedQuantity', 'invoicedNet', 'invoicedTax'];
const NEW_ORDER = ['code', 'partnerName', ...TERMS, ...NOTES];
const NEW_LINE = [...LINE_ITEM, ...LINE_PRICE];

/** Picks these fields of an object, under the names of their columns. */
function rowWith(fields: readonly string[]): (values: object) => object {
  const names = fields.map((field) => [field, columnName(field)] as const);
  return (values) => Object.fromEntries(names.map(([field, column]) => [column, Reflect.get(values, field)]));
}

export const orderRow = rowWith(NEW_ORDER);
export const lineRow = rowWith(NEW_LINE);
export const progressRow = rowWith(['lineNo', ...LINE_PROGRESS]);

const columns = (fields: readonly string[]) => fields.map(columnName).join(', ');
const selected = (fields: readonly string[]) => fields.map((field) => `${columnName(field)} AS "${field}"`).join(', ');
const exactEntry = (field: string) => `'${field}', ${columnName(field)}${field === 'lineNo' ? '' : '::text'}`;

/** Every order takes this path, so each statement is named, and planned once for a connection. Rows come as JSON. */
export function orderStatements({ module, orders }: TradeSide) {
  const [order, line] = [`${module}__order`, `${module}__line`];
  const named = (name: string, text: string) => ({ name: `${module}-${name}`, text });
  const fields = selected(['id', 'code', 'version', 'status', 'invoiceStatus', ...TERMS, ...NOTES]);
  const lineFields = ['id', ...NEW_LINE, ...LINE_PROGRESS].map(exactEntry).join(', ');
  const whole = `${fields}, (SELECT json_agg(json_build_object(${lineFields}) ORDER BY line_no) FROM ${line}
                             WHERE order_id = record.id) AS lines`;
  const newOrder = columns(NEW_ORDER);
  const newLine = columns(NEW_LINE);
  const insertLines = (parent: string) => `
    INSERT INTO ${line} (order_id, ${newLine})
    SELECT parent.id, ${newLine} FROM ${parent} parent, json_populate_recordset(NULL::${line}, $2)`;
  return {
    find: named('find', `SELECT ${whole} FROM ${order} record WHERE code = $1`),
    // After waiting for the lock, the row is the newest, while subqueries still see what was there before the wait.
    lock: named(
      'lock',
      `SELECT ${whole}, version = (SELECT version FROM ${order} WHERE id = $1) AS "isCurrent"
       FROM ${order} record WHERE id = $1 FOR NO KEY UPDATE`,
    ),
    answer: named('answer', `SELECT ${answerColumns(orders)} FROM ${sourceOf(orders)} WHERE id = $1`),
    insert: named(
      'insert',
      `WITH created AS (
         INSERT INTO ${order} (id, ${newOrder}) SELECT $3::uuid, ${newOrder} FROM json_populate_record(NULL::${order}, $1)
         ON CONFLICT (code) DO NOTHING RETURNING id
       ) ${insertLines('created')}`,
    ),
    insertLines: insertLines('(SELECT $1::uuid AS id)'),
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
