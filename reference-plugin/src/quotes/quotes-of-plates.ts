import type { PluginContext } from 'vibe-erp/api/v1';
import { Input } from '../input.js';
import { listPage } from '../list-page.js';
import { getPlate } from '../plates.js';
import { priceLines } from '../price-list.js';
import { createQuote } from './create-quote.js';
import { getQuote, SELECT_QUOTES } from './quote.js';

const permission = 'printing-shop.quote.create';

const SELECT_OF_PLATE = `${SELECT_QUOTES}
  WHERE id IN (SELECT quote_id FROM plugin_printingshop__quote_line WHERE plate_id = :id)`;

/** What a plate's screen in the web app calls, as `metadata/printing-shop.yml` tells it to. */
export function registerQuotesOfPlates(context: PluginContext): void {
  const { endpoints, jdbc } = context;

  endpoints.register(
    'GET',
    '/plates/{id}/quotes',
    async (request) => {
      await getPlate(jdbc, request.params.id);
      return listPage(jdbc, SELECT_OF_PLATE, request);
    },
    { permission, summary: 'List the quotes that use a plate' },
  );

  endpoints.register(
    'POST',
    '/plates/{id}/quotes',
    async ({ params, body }) => {
      const plate = await getPlate(jdbc, params.id);
      const lines = priceLines(plate).map((line) => ({ ...line, plateCode: plate.code }));
      const id = await createQuote(context, new Input({ ...(body as object), lines }));
      return { status: 201, body: await getQuote(jdbc, id) };
    },
    { permission, summary: "Create a quote from code, customerName, itemCode and quantity, at the plate's prices" },
  );
}
