import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { currentLocale } from '../../context/call-context.js';
import { BUNDLE_FILE } from '../../i18n/bundles/read-bundles.js';
import { Messages } from '../../i18n/messages.js';
import { filesIn } from '../package/package-files.js';
import { immediateCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const nothing = z.object({});
const wanted = z.object({
  key: z.string().max(1000),
  args: z
    .record(z.string(), z.unknown())
    .nullish()
    .transform((args) => args ?? {}),
  fallback: z.string().optional(),
  locale: z.string().max(100).nullish(),
});

@Injectable()
export class MessagesSeam implements Seam {
  constructor(private readonly messages: Messages) {}

  open(plugin: SeamPlugin): HostCalls {
    const bundles = this.messages.register(plugin.owner, filesIn(plugin.files, 'i18n', BUNDLE_FILE));
    plugin.own(bundles);
    return {
      'translator.translate': immediateCall(wanted, (message) => bundles.format(message, message.locale ?? undefined)),
      'translator.inEnglish': immediateCall(wanted, (message) => bundles.inEnglish(message)),
      'translator.owner': immediateCall(nothing, () => plugin.owner),
      'localeProvider.currentLocale': immediateCall(nothing, currentLocale),
    };
  }
}
