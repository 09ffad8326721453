import type { MessageSeams } from '../../../../api/v1/index.js';
import { wording } from '../../../../api/v1/wording.js';
import { askHost } from '../host.js';

wording.owner = () => askHost('translator.owner');
wording.inEnglish = (message) => askHost('translator.inEnglish', message);

export const messageSeams: MessageSeams = {
  translator: { translate: (key, args, locale) => askHost('translator.translate', { key, args, locale }) },
  localeProvider: { currentLocale: () => askHost('localeProvider.currentLocale') },
};
