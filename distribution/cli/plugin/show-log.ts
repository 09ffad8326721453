import { createInterface } from 'node:readline';
import type { Host, LogLine } from '../../../testing/host.js';
import { oneLine } from '../reports/terminal.js';

/** The answer to a reload says the same. */
const FAILED_RELOAD = /^\[plugin:[^\]]+\] Failed to start: /;

/** Prints, from the start and from now on, what an author wants of the log: what plug-ins say, and what goes wrong. */
export function showLog(host: Host): void {
  host.log.forEach(show);
  createInterface({ input: host.command.child.stdout! }).on('line', (text) => {
    const line = parse(text);
    if (line && !FAILED_RELOAD.test(line.message)) show(line);
  });
}

// The first line may be the tail of one that had begun.
function parse(text: string): LogLine | undefined {
  try {
    return text.startsWith('{"level"') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function show({ level, message, plugin, details }: LogLine): void {
  if (plugin === undefined && level === 'info') return;
  const hasStack = typeof details?.stack === 'string';
  const more: string[] = hasStack ? details.stack.split('\n') : details === undefined ? [] : [JSON.stringify(details)];
  console.log([`${level}: ${message}`, ...more.map((text) => `  ${text}`)].map(oneLine).join('\n'));
}
