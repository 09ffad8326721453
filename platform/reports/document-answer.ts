import { Answer } from '../http/index.js';
import { downloadHeaders } from '../http/routes/download-headers.js';
import type { OpenedDocument } from './report-renderer.js';

const MAX_WARNINGS_SENT = 10;
const MAX_WARNINGS_HEADER_LENGTH = 3000;

/** The document as a download named `<stem>.<format>`, with its warnings in a header. */
export function documentAnswer({ content, contentType, format, size, warnings }: OpenedDocument, stem: string): Answer {
  const headers = {
    ...downloadHeaders(`${stem}.${format}`, contentType),
    'content-length': String(size),
    ...(warnings.length > 0 && { 'x-report-warnings': warningsHeader(warnings) }),
  };
  return new Answer(content, { headers });
}

/** A JSON array in ASCII: as many of the first warnings as a proxy's header buffer surely holds. */
function warningsHeader(warnings: readonly string[], count = MAX_WARNINGS_SENT): string {
  const shown = warnings.slice(0, count).map((warning) => warning.slice(0, 400));
  if (warnings.length > count) shown.push(`and ${warnings.length - count} more`);
  const header = JSON.stringify(shown).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return header.length > MAX_WARNINGS_HEADER_LENGTH ? warningsHeader(warnings, count - 1) : header;
}
