import { humanize, messageAmong } from '../../../i18n/labels.js';

export const ENTRIES = '/finance/journal-entries';

/** What kind of thing caused an entry. */
export const sourceLabel = (sourceType: unknown) =>
  messageAmong(`finance.source.${String(sourceType)}`, `entity.${String(sourceType)}`) ?? humanize(String(sourceType));
