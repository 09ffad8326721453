import { Injectable } from '@nestjs/common';
import { ApiError, message, TooManyRequestsError } from '../../../api/v1/index.js';
import { isOutage } from '../../../platform/background/outage.js';
import { Messages } from '../../../platform/i18n/messages.js';
import { Log } from '../../../platform/logging/log.js';

const MAX_LENGTH = 2000;

/** A refusal that another attempt would meet too. */
export function isLasting(error: unknown): error is ApiError {
  return error instanceof ApiError && !(error instanceof TooManyRequestsError) && !isOutage(error);
}

export const storable = (text: string) => text.slice(0, MAX_LENGTH).replace(/[\0\p{Cs}]/gu, '');

/** Words a failure of background work for its owner, who learns no more than a request would have told them. */
@Injectable()
export class Failures {
  constructor(
    private readonly log: Log,
    private readonly messages: Messages,
  ) {}

  describe(error: unknown, locale: string): string {
    if (error instanceof ApiError)
      return storable(error.translatable ? this.messages.format(error.translatable, locale) : error.message);
    this.log.error('A report failed in the background', error);
    return this.messages.format(message('reports.run.server-failed'), locale);
  }
}
