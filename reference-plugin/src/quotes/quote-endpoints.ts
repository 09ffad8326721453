import type { PluginContext } from 'vibe-erp/api/v1';
import { Input } from '../input.js';
import { listPage } from '../list-page.js';
import { createQuote } from './create-quote.js';
import { getQuote, SELECT_QUOTES } from './quote.js';

const permission = 'printing-shop.quote.create';

export function registerQuotes(context: PluginContext): void {
  const { endpoints, jdbc, workflows } = context;

  endpoints.register('GET', '/quotes', (request) => listPage(jdbc, SELECT_QUOTES, request), {
    permission,
    summary: 'List quotes',
  });

  endpoints.register('GET', '/quotes/{id}', async ({ params }) => ({ body: await getQuote(jdbc, params.id) }), {
    permission,
    summary: 'Get a quote with its lines',
  });

  endpoints.register(
    'POST',
    '/quotes',
    async ({ body }) => ({ status: 201, body: await getQuote(jdbc, await createQuote(context, new Input(body))) }),
    { permission, summary: 'Create a quote from code, customerName, itemCode, quantity and lines' },
  );

  endpoints.register(
    'POST',
    '/quotes/{id}/submit',
    async ({ params }) => {
      const { id, code } = await getQuote(jdbc, params.id);
      const { processInstanceId } = await workflows.start({
        processDefinitionKey: 'plugin-printing-shop-quote-review',
        businessKey: code,
        variables: { quoteId: id },
      });
      return { body: { ...(await getQuote(jdbc, id)), processInstanceId } };
    },
    { permission, summary: 'Put a quote up for review, which leads to a job card and a work order' },
  );
}
