import fs from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { readPdf } from '../../testing/pdf-text.js';

/** The text of the file that `act` makes the browser save: a PDF's words, or any other file's content. */
export async function downloadedText(page: Page, act: () => Promise<void>): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  const bytes = await fs.readFile(await download.path());
  if (!download.suggestedFilename().endsWith('.pdf')) return bytes.toString();
  return (await readPdf(bytes)).map(({ text }) => text).join('\n');
}
