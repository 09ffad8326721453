import type { Plugin } from 'vibe-erp/api/v1';
import { registerApproval } from './approve-plate.js';
import { registerInks } from './inks.js';
import { registerPing } from './ping.js';
import { registerPlateCleanup } from './plate-cleanup.js';
import { registerPlates } from './plates.js';
import { registerQuotes } from './quotes.js';
import { registerWorkOrderRequest } from './request-work-order.js';

export default {
  start(context) {
    registerPing(context);
    registerPlates(context);
    registerInks(context);
    registerQuotes(context);
    registerApproval(context);
    registerWorkOrderRequest(context);
    registerPlateCleanup(context);
  },
} satisfies Plugin;
