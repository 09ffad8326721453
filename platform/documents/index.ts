/** What a business module needs to feed and serve its documents in the house style. */
export { documentRoute, DocumentQuery, sendDocument } from './document-route.js';
export { DocumentSources, OfRecord, type DocumentContent } from './document-sources.js';
export { DocumentsModule } from './documents.module.js';
export { amountPattern, pricedRows, pricePattern } from './priced-rows.js';
