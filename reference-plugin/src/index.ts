import type { Plugin } from 'vibe-erp/api/v1';
import { registerInks } from './inks.js';
import { registerPing } from './ping.js';
import { registerPlates } from './plates.js';
import { registerQuotes } from './quotes.js';

export default {
  start(context) {
    registerPing(context);
    registerPlates(context);
    registerInks(context);
    registerQuotes(context);
  },
} satisfies Plugin;
