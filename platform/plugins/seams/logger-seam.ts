import { z } from 'zod';
import { immediateCall, type HostCalls } from '../sandbox/host-call.js';
import type { Seam, SeamPlugin } from './seam.js';

const MAX_LINES_PER_CALL = 1000;
const MAX_DETAILS_LENGTH = 16_384;

const line = z.object({
  level: z.enum(['debug', 'info', 'warn', 'error']),
  message: z.string(),
  details: z.unknown().optional(),
});

export class LoggerSeam implements Seam {
  open({ log }: SeamPlugin): HostCalls {
    const linesByCall = new WeakMap<object, number>();
    return {
      'logger.write': immediateCall(line, ({ level, message, details }, { call }) => {
        const count = (linesByCall.get(call) ?? 0) + 1;
        linesByCall.set(call, count);
        if (count <= MAX_LINES_PER_CALL) log[level](message, bounded(details));
        if (count === MAX_LINES_PER_CALL + 1)
          log.warn(`This call logged ${MAX_LINES_PER_CALL} lines: the rest are dropped.`);
        return { isFull: count > MAX_LINES_PER_CALL };
      }),
    };
  }
}

function bounded(details: unknown): unknown {
  const json = JSON.stringify(details, (_key, item: unknown) => {
    if (item instanceof Uint8Array) return `[${item.length} bytes]`;
    return typeof item === 'bigint' ? String(item) : item;
  });
  return json?.length > MAX_DETAILS_LENGTH ? `[details of more than ${MAX_DETAILS_LENGTH} characters]` : details;
}
