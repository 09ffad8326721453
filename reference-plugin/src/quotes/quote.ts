import { ConflictError, message, NotFoundError, type Jdbc } from 'vibe-erp/api/v1';
import { isUuid } from '../input.js';

export type QuoteStatus = 'DRAFT' | 'IN_REVIEW' | 'APPROVED' | 'REJECTED';

export interface Quote {
  id: string;
  code: string;
  customerName: string;
  itemCode: string;
  itemName: string;
  quantity: number;
  unit: string;
  status: QuoteStatus;
  /** A decimal string, as all money is. */
  total: string;
  /** The three below come from the review. */
  pressId: string | null;
  remarks: string | null;
  jobCardKey: string | null;
}

export type QuoteLine = {
  lineNumber: number;
  description: string;
  plateCode: string | null;
  plateSize: string | null;
  quantity: number;
  unitPrice: string;
  amount: string;
};

/** From which states a quote may come into each. A rejected one can be put up again. */
const REACHED_FROM = {
  IN_REVIEW: ['DRAFT', 'REJECTED'],
  APPROVED: ['IN_REVIEW'],
  REJECTED: ['IN_REVIEW'],
} as const;

// A numeric comes as a string. The HTTP API gives quantities as numbers, so those pass through JSON.
export const SELECT_QUOTES = `
  SELECT id, code, customer_name AS "customerName", item_code AS "itemCode", item_name AS "itemName",
         to_json(quantity) AS quantity, unit, status, press_id AS "pressId", remarks, job_card_key AS "jobCardKey",
         (SELECT sum(amount) FROM plugin_printingshop__quote_line WHERE quote_id = quote.id) AS total
  FROM plugin_printingshop__quote quote`;

const SELECT_LINES = `
  SELECT line_number AS "lineNumber", description, plate.code AS "plateCode",
         plate.width_mm || ' × ' || plate.height_mm || ' mm' AS "plateSize",
         to_json(quantity) AS quantity, unit_price AS "unitPrice", amount
  FROM plugin_printingshop__quote_line LEFT JOIN plugin_printingshop__plate plate ON plate.id = plate_id
  WHERE quote_id = :id ORDER BY line_number`;

export async function getQuote(jdbc: Jdbc, id: unknown): Promise<Quote & { lines: QuoteLine[] }> {
  const quote = isUuid(id) ? await jdbc.queryForObject<Quote>(`${SELECT_QUOTES} WHERE id = :id`, { id }) : null;
  if (!quote) throw new NotFoundError(message('printingshop.quote.unknown', { id: String(id) }));
  return { ...quote, lines: await jdbc.query<QuoteLine>(SELECT_LINES, { id: quote.id }) };
}

export async function moveQuote(jdbc: Jdbc, { id, code }: Quote, status: keyof typeof REACHED_FROM): Promise<void> {
  // The statement itself tests the state, so of two requests at once only one changes a row.
  const moved = await jdbc.update(
    'UPDATE plugin_printingshop__quote SET status = :status WHERE id = :id AND status IN (:from)',
    { id, status, from: REACHED_FROM[status] },
  );
  if (moved > 0) return;
  const current = await getQuote(jdbc, id);
  throw new ConflictError(message('printingshop.quote.wrong-state', { code, status: current.status, wanted: status }));
}
