import type { PluginContext, StoredFile } from 'vibe-erp/api/v1';
import { Input } from './input.js';
import { getPlate, type Plate } from './plates.js';
import { priceLines, TAX_PERCENT } from './price-list.js';

const DAYS_VALID = 30;
const DAY_MS = 24 * 60 * 60 * 1000;

export function registerPlateQuote(context: PluginContext): void {
  context.endpoints.register(
    'POST',
    '/plates/{id}/generate-quote-pdf',
    async ({ params, body }) => {
      const plate = await getPlate(context.jdbc, params.id);
      const customerName = new Input(body).text('customerName');
      const file = await storeQuote(context, plate, customerName);
      return {
        status: 201,
        body: {
          plateId: plate.id,
          plateCode: plate.code,
          customerName,
          fileKey: file.key,
          fileSize: file.size,
          fileContentType: file.contentType,
          downloadUrl: `/api/v1/files/download?key=${encodeURIComponent(file.key).replaceAll('%2F', '/')}`,
        },
      };
    },
    { permission: 'printing-shop.quote.create', summary: "Render a plate's quote for customerName, and store the PDF" },
  );

  context.taskHandlers.register({
    key: 'printing_shop.quote.render_document',
    async execute({ variables }) {
      const plate = await getPlate(context.jdbc, variables.plateId);
      const file = await storeQuote(context, plate, new Input(variables).text('customerName'));
      return { fileKey: file.key };
    },
  });
}

/** Renders the plate's quote and stores it, replacing an earlier one. */
async function storeQuote({ reports, files }: PluginContext, plate: Plate, customerName: string): Promise<StoredFile> {
  const issuedOn = new Date();
  const pdf = await reports.render('reports/quote-template.jrxml', {
    // The template is written in English, so its dates and amounts are too, whatever the caller reads.
    locale: 'en-GB',
    parameters: {
      customerName,
      plateCode: plate.code,
      plateName: plate.name,
      widthMm: plate.widthMm,
      heightMm: plate.heightMm,
      status: plate.status,
      issuedOn,
      validUntil: new Date(issuedOn.getTime() + DAYS_VALID * DAY_MS),
      taxPercent: TAX_PERCENT,
    },
    rows: priceLines(plate),
  });
  return files.put(`plugin-printing-shop/quotes/quote-${plate.code}.pdf`, 'application/pdf', pdf);
}
