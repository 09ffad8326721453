import type { Plugin } from 'vibe-erp/api/v1';
import { registerApproval } from './approve-plate.js';
import { registerInks } from './inks.js';
import { registerPing } from './ping.js';
import { registerPlateCleanup } from './plate-cleanup.js';
import { registerPlateQuote } from './plate-quote.js';
import { registerPlateTool } from './plate-tool.js';
import { registerPlates } from './plates.js';
import { registerQuotesOfPlates } from './quotes/quotes-of-plates.js';
import { registerQuotes } from './quotes/quote-endpoints.js';
import { registerReviewSteps } from './quotes/review-steps.js';
import { registerWorkOrderRequest } from './request-work-order.js';

export default {
  start(context) {
    registerPing(context);
    registerPlates(context);
    registerInks(context);
    registerPlateQuote(context);
    registerQuotes(context);
    registerQuotesOfPlates(context);
    registerReviewSteps(context);
    registerApproval(context);
    registerWorkOrderRequest(context);
    registerPlateCleanup(context);
    registerPlateTool(context);
  },
} satisfies Plugin;
