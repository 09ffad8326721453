import type { PluginContext, Variables } from 'vibe-erp/api/v1';
import { requestWorkOrder } from '../request-work-order.js';
import { storeJobCard } from './job-card.js';
import { getQuote, moveQuote } from './quote.js';

/** The service tasks of processes/quote-review.bpmn20.xml. Each key is a task's id there. */
export function registerReviewSteps(context: PluginContext): void {
  const { eventBus, jdbc, taskHandlers } = context;

  async function close({ quoteId, pressId, remarks }: Variables, status: 'APPROVED' | 'REJECTED'): Promise<void> {
    const quote = await getQuote(jdbc, quoteId);
    await moveQuote(jdbc, quote, status);
    // The host has checked these two against the form job_card_review.
    await jdbc.update('UPDATE plugin_printingshop__quote SET press_id = :pressId, remarks = :remarks WHERE id = :id', {
      id: quote.id,
      pressId: pressId as string | null,
      remarks: remarks as string | null,
    });
  }

  taskHandlers.register({
    key: 'printing_shop.quote.open_review',
    async execute({ variables }) {
      const quote = await getQuote(jdbc, variables.quoteId);
      await moveQuote(jdbc, quote, 'IN_REVIEW');
      const { code: quoteCode, customerName, itemCode, quantity, total } = quote;
      // What the reviewer sees. The form's fields are cleared, so that whoever starts the process cannot fill them in.
      return { quoteCode, customerName, itemCode, quantity, total, approved: null, pressId: null, remarks: null };
    },
  });

  taskHandlers.register({ key: 'printing_shop.quote.reject', execute: (task) => close(task.variables, 'REJECTED') });

  taskHandlers.register({
    key: 'printing_shop.quote.issue_job_card',
    async execute({ variables }) {
      await close(variables, 'APPROVED');
      return { jobCardKey: await storeJobCard(context, await getQuote(jdbc, variables.quoteId)) };
    },
  });

  taskHandlers.register({
    key: 'printing_shop.quote.order_job',
    async execute({ variables }) {
      const { code, itemCode, quantity, pressId } = await getQuote(jdbc, variables.quoteId);
      const ext = pressId ? { printing_shop_press_id: pressId } : undefined;
      return requestWorkOrder(eventBus, code, { outputItemCode: itemCode, outputQuantity: quantity, ext });
    },
  });
}
