import { message } from '../../../api/v1/index.js';
import { date, invalidFields, Optional } from '../../../platform/http/index.js';

export class DayRange {
  @Optional(date(), 'The first day. From the start if left out.') from?: string;
  @Optional(date(), 'The last day. With all that is booked if left out.') to?: string;
}

export class ClosingDay {
  @Optional(date(), 'As at the end of this day. Today if left out.') date?: string;
}

/** Both ends, as PostgreSQL reads them. */
export function endsOf({ from, to }: DayRange): [string, string] {
  if (from && to && to < from) {
    throw invalidFields([{ field: 'to', message: message('finance.date.too-early', { earliest: from }) }]);
  }
  return [from ?? '-infinity', to ?? 'infinity'];
}
