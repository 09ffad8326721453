import type { Progress } from '../../../platform/jrxml/index.js';

const QUIET_MS = 2000;
const REDRAW_MS = 200;
const LOG_LINE_MS = 5000;
const CLEAR_LINE = '\r\x1b[K';

/** A template's text must not move the cursor or fake a line of output. */
export function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

/** Warnings and, once a render has taken a while, its progress: redrawn on a terminal, a line at a time in a log. */
export class RenderLog {
  private readonly start = performance.now();
  private nextReport = this.start + QUIET_MS;
  private isLineOpen = false;

  warn(message: string): void {
    this.clear();
    process.stderr.write(`warning: ${oneLine(message)}\n`);
  }

  progress({ pages }: Progress): void {
    const now = performance.now();
    if (now < this.nextReport) return;
    this.clear();
    this.isLineOpen = process.stderr.isTTY;
    process.stderr.write(`${pages} pages in ${Math.round((now - this.start) / 1000)} s${this.isLineOpen ? '' : '\n'}`);
    this.nextReport = now + (this.isLineOpen ? REDRAW_MS : LOG_LINE_MS);
  }

  clear(): void {
    if (this.isLineOpen) process.stderr.write(CLEAR_LINE);
    this.isLineOpen = false;
  }
}
