import { ConflictError, message, ValidationError, type Jdbc, type PluginContext } from 'vibe-erp/api/v1';
import type { Input } from '../input.js';

const MAX_LINES = 100;

/** Returns the new quote's id. If a line is wrong, the error rolls the whole request back. */
export async function createQuote({ facades, jdbc }: PluginContext, input: Input): Promise<string> {
  const code = input.code('code');
  const itemCode = input.text('itemCode');
  const quote = { code, itemCode, customerName: input.text('customerName'), quantity: input.quantity('quantity') };
  const lines = input.list('lines', MAX_LINES);

  const [item] = await facades.catalog.findItems([itemCode]);
  if (item?.itemType !== 'GOOD' || item.archived) {
    throw new ValidationError(message('printingshop.quote.no-good', { itemCode }));
  }

  const created = await jdbc.queryForObject<{ id: string }>(
    `INSERT INTO plugin_printingshop__quote (code, customer_name, item_code, item_name, quantity, unit)
     VALUES (:code, :customerName, :itemCode, :itemName, :quantity, :unit)
     ON CONFLICT (code) DO NOTHING
     RETURNING id`,
    { ...quote, itemName: item.name, unit: item.baseUomCode },
  );
  if (!created) throw new ConflictError(message('printingshop.quote.duplicate', { code }));
  for (const [index, line] of lines.entries()) await addLine(jdbc, created.id, index + 1, line);
  return created.id;
}

async function addLine(jdbc: Jdbc, quoteId: string, lineNumber: number, line: Input): Promise<void> {
  await jdbc.update(
    `INSERT INTO plugin_printingshop__quote_line (quote_id, line_number, description, plate_id, quantity, unit_price)
     VALUES (:quoteId, :lineNumber, :description, :plateId, :quantity, :unitPrice)`,
    {
      quoteId,
      lineNumber,
      description: line.text('description'),
      quantity: line.quantity('quantity'),
      unitPrice: line.price('unitPrice'),
      plateId: line.has('plateCode') ? await plateIdOf(jdbc, line.code('plateCode')) : null,
    },
  );
}

async function plateIdOf(jdbc: Jdbc, code: string): Promise<string> {
  const sql = 'SELECT id FROM plugin_printingshop__plate WHERE code = :code';
  const plate = await jdbc.queryForObject<{ id: string }>(sql, { code });
  if (!plate) throw new ValidationError(message('printingshop.plate.unknown-code', { code }));
  return plate.id;
}
