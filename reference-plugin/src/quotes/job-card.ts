import type { PluginContext } from 'vibe-erp/api/v1';
import { workOrderCodeOf } from '../request-work-order.js';
import type { Quote, QuoteLine } from './quote.js';

/** Renders the sheet that goes with a job through the shop, stores it, and returns its key. It shows no prices. */
export async function storeJobCard(
  { files, jdbc, reports }: PluginContext,
  { id, lines, ...quote }: Quote & { lines: QuoteLine[] },
): Promise<string> {
  const { code, customerName, itemCode, itemName, quantity, unit, pressId, remarks } = quote;
  const pdf = await reports.render('reports/job-card.jrxml', {
    locale: 'en-GB',
    parameters: {
      quoteCode: code,
      workOrderCode: workOrderCodeOf(code),
      issuedOn: new Date(),
      customerName,
      itemCode,
      itemName,
      quantity,
      unit,
      pressId,
      remarks,
    },
    rows: lines,
  });
  const { key } = await files.put(`plugin-printing-shop/job-cards/job-card-${code}.pdf`, 'application/pdf', pdf);
  await jdbc.update('UPDATE plugin_printingshop__quote SET job_card_key = :key WHERE id = :id', { id, key });
  return key;
}
